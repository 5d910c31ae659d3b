import to, { type To } from 'await-bounce';
import { NotFound, p, type User } from './domain.js';
import { sides, typeOf } from './expect.js';

const context = { log: null, userId: 7 };

// @ts-expect-error a misspelt option
void to(p, { defualts: null });
// @ts-expect-error a misspelt option beside a right one
void to(p, { is: 'any', lgo: null });
// @ts-expect-error an unknown option in a variable
void to(p, context);
// @ts-expect-error a misspelt option of an instance
to.create({ is: 'any', lgo: null });
// @ts-expect-error a misspelt rule name
void to(p, { is: 'netwrok' });
// @ts-expect-error a misspelt rule name in a list
void to(p, { rethrow: [NotFound, 'bugs'] });
// @ts-expect-error only `rethrow` takes 'unmatched'
void to(p, { is: 'unmatched' });
// @ts-expect-error a nested list
void to(p, { is: [[NotFound]] });
// @ts-expect-error a RegExp is no rule
void to(p, { is: /ENOENT/ });
// @ts-expect-error a reason need not be an Error
void to(p, { is: (err: Error) => err.message === '' });
// @ts-expect-error no logger
void to(p, { log: true });
// @ts-expect-error no context
void to(p, { errorExt: 'loading' });
// @ts-expect-error `res` would not be what the type argument says
void to<User>(p, { defaults: null });
// @ts-expect-error the operation gives something else
void to<string>(p);
// @ts-expect-error a promise is no function
to.sync(p);

export async function unchecked() {
  const [err, user] = await to(p);
  // @ts-expect-error `err` may be null
  void err.message;
  // @ts-expect-error a replaced failure leaves no user
  if (!err) void user.name;
}

export async function wrong<T>(promise: Promise<T>, fallback: T | undefined): Promise<T> {
  const [err, value] = await to(promise, { defaults: fallback });
  if (err) throw err;
  // @ts-expect-error the default may be undefined
  return value;
}

declare const anyInstance: To<unknown>;
// @ts-expect-error an instance of unknown options may have any default
export const known: Promise<[Error | null, User | undefined]> = anyInstance(p);

// @ts-expect-error the assertions themselves can fail
typeOf(p).is<Promise<any>>();
// @ts-expect-error the assertions themselves can fail
sides(to(p)).are<Error, User>();

export async function ruleMayBeAbsent(flag: boolean) {
  const [, count] = await to(Promise.resolve(1), { is: flag ? [] : undefined, defaults: 0 });
  // @ts-expect-error `is` may be 'system', so there may be an `err` in place of the result
  return count + 1;
}
