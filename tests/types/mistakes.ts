import to, { strict, type Result, type To } from 'await-bounce';
import { type ApiError, NotFound, guest, p, type User } from './domain.js';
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

// `strict` returns the failure if its `defaults` turn out to be `undefined`.
declare const flag: boolean, cached: User | undefined, anything: any, something: unknown;
typeOf(strict(p, { defaults: undefined })).is<Promise<Result<User>>>();
typeOf(strict(p, { defaults: cached })).is<Promise<Result<User>>>();
typeOf(strict(p, flag ? { defaults: guest } : {})).is<Promise<Result<User>>>();
typeOf(strict(p, flag ? { defaults: guest } : undefined)).is<Promise<Result<User>>>();
typeOf(strict(p, { defaults: anything })).is<Promise<Result<any>>>();
typeOf(strict(p, { defaults: something })).is<Promise<Result<unknown>>>();
typeOf(strict(p, anything)).is<Promise<Result<unknown>>>();
typeOf(strict.create({ defaults: cached })(p)).is<Promise<Result<User>>>();
sides(strict(p, { is: flag ? NotFound : undefined, defaults: guest })).are<
  NotFound | Error,
  User
>();

// An `is` that is `undefined` is still open when the call brings `defaults`.
const open = strict.create({ is: undefined });
typeOf(open(p)).is<Promise<Result<User>>>();
typeOf(open(p, { defaults: null })).is<Promise<[err: null, result: User | null]>>();
typeOf(open.create({ defaults: guest })(p, { defaults: cached })).is<
  Promise<[err: null, result: User]>
>();

export async function strictFallback<T>(promise: Promise<T>, fallback: T): Promise<T> {
  const [, value] = await strict(promise, { defaults: fallback });
  // @ts-expect-error a `T` may be undefined, so there may be an `err` in place of the result
  return value;
}

// Only `if (err)` on a `const` narrows the result.
export async function notNarrowed() {
  const [missing, user] = await strict(p);
  if (missing instanceof NotFound) return;
  // @ts-expect-error any other failure gets here too
  void user.name;

  // eslint-disable-next-line prefer-const
  let [once, first] = await strict(p);
  if (once) return;
  // @ts-expect-error no `let` narrows, even one that is never assigned again
  void first.name;

  let [err, found] = await strict(p);
  if (err) [err, found] = await strict(p);
  if (err) return;
  // @ts-expect-error the two variables may no longer be of one tuple
  void found.name;
}

export async function noErrorToCheck() {
  const [err] = await to(p, { is: [] });
  // @ts-expect-error there is no `err`
  if (err) void err.message;
}

// Any instance fits the type of another, so in `flag ? a : b` one of the two stands for both.
export const mistaken: typeof strict = to.create({ is: 'network' });

// A `Base` that has every key does not have the marker of `strict`.
declare const indexed: To<Record<string, undefined>>;
sides(indexed(p)).are<Error, User | undefined>();
sides(indexed.create({ log: null })(p)).are<Error, User | undefined>();
sides(indexed.create({ log: null })(p, { defaults: guest })).are<Error, User>();
typeOf(indexed(p, { defaults: guest })).is<Promise<Result<User>>>();

// await-to-js infers the type of `err` from an annotation, and `strict` does not.
type Annotated = [ApiError | null, User | undefined];
// @ts-expect-error `err` is any Error
export const inferred: Promise<Annotated> = strict(p);
export const written: Promise<Annotated> = strict<User, ApiError>(p);
