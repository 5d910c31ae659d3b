import { strict, to, type Options, type Result, type Rule, type To } from 'await-bounce';
import { Denied, NotFound, guest, p, rows, type Row, type User } from './domain.js';
import { sides, typeOf } from './expect.js';

type Alone<Value> = Promise<[err: null, result: Value]>;
declare const rule: Rule, options: Options<User>, anything: any;
declare const maybe: Promise<User | undefined>;

// With no `defaults`, nothing is replaced, so the result is the operation's own.
typeOf(strict(p)).is<Promise<Result<User>>>();
typeOf(strict(() => p, { log: null })).is<Promise<Result<User>>>();
typeOf(strict(p, { is: NotFound })).is<Promise<Result<User, NotFound>>>();
typeOf(strict(p, { is: 'network', rethrow: [] })).is<Promise<Result<User>>>();
typeOf(strict(p, { is: rule })).is<Promise<Result<User>>>();
typeOf(strict(p, { is: anything })).is<Promise<Result<User>>>();
typeOf(strict(p, { is: [] })).is<Alone<User>>();
typeOf(strict(maybe)).is<Promise<Result<User | undefined>>>();
typeOf(strict<User>(p)).is<Promise<Result<User>>>();
typeOf(strict<User, Denied>(p, { is: Denied })).is<Promise<Result<User, Denied>>>();
typeOf(strict.sync(() => guest)).is<Result<User>>();
typeOf(Promise.all([p].map(strict))).is<Promise<Result<User>[]>>();
sides(strict(p, { errorExt: { id: 7 } })).are<Error & { id: number }, User>();

// With `defaults` and no `is`, there is no `err`.
typeOf(strict(rows, { defaults: [] })).is<Alone<Row[]>>();
typeOf(strict(p, { defaults: null })).is<Alone<User | null>>();
typeOf(strict(p, { defaults: null, rethrow: [] })).is<Alone<User | null>>();
typeOf(strict(p, { defaults: guest, errorExt: { id: 7 } })).is<Alone<User>>();
typeOf(strict(p, { defaults: 0 } as const)).is<Alone<User | 0>>();
typeOf(strict.sync(() => 1, { defaults: 0 })).is<Awaited<Alone<number>>>();

// With both, there are both.
typeOf(strict(rows, { is: Denied, defaults: [] })).is<Promise<Result<Row[], Denied>>>();
sides(strict(p, { is: Denied, defaults: null })).are<Denied, User | null>();
typeOf(strict(p, options)).is<Promise<Result<User>>>();
typeOf(strict<User>(p, { defaults: guest })).is<Promise<Result<User>>>();

// Exported, so that the compiler has to name their types.
export const app = strict.create({ log: null, errorExt: { app: 'shop' } });
export const quiet = strict.create({ log: null });
export const lenient = quiet.create({ defaults: guest });
export const narrow = quiet.create({ is: NotFound });
export const annotated: typeof strict = strict.create({ log: null });
export const { sync, create } = quiet;
export const forgotten: To = strict;

typeOf(quiet).is<typeof strict>();
sides(app(p)).are<Error & { app: string }, User>();
typeOf(app(rows, { defaults: [] })).is<Alone<Row[]>>();
typeOf(annotated(p, { is: Denied })).is<Promise<Result<User, Denied>>>();
typeOf(annotated(rows, { defaults: [] })).is<Alone<Row[]>>();
typeOf(lenient(p)).is<Alone<User>>();
typeOf(lenient(p, { is: Denied })).is<Promise<Result<User, Denied>>>();
typeOf(narrow(p)).is<Promise<Result<User, NotFound>>>();
typeOf(narrow(p, { defaults: guest })).is<Promise<Result<User, NotFound>>>();
typeOf(create()(p)).is<Promise<Result<User>>>();
typeOf(sync(() => guest)).is<Result<User>>();
sides(strict.create(options)(p, { defaults: 0 } as const)).are<Error, User | 0>();

export async function orThrow<T>(promise: Promise<T>): Promise<T> {
  const [err, value] = await strict(promise);
  if (err) throw err;
  return value;
}

// A `T` may be `undefined`, and then the failure comes back.
export async function orFallback<T>(promise: Promise<T>, fallback: T): Promise<T | string> {
  const [err, value] = await strict(promise, { defaults: fallback });
  if (err) return err.message;
  return value;
}

export async function unchecked<T>(promise: Promise<T>, fallback: T): Promise<T> {
  const [, value] = await strict(promise, { is: [], defaults: fallback });
  return value;
}

export async function orNull<T>(promise: Promise<T>): Promise<T | null> {
  const [, value] = await quiet(promise, { defaults: null });
  return value;
}

export async function orEmpty<T>(promise: Promise<T[]>, fallback: T[]): Promise<T[]> {
  const [, list] = await quiet(promise, { defaults: fallback });
  return list;
}

export async function unlessDenied<T>(promise: Promise<T>, fallback: T): Promise<T | string> {
  const [err, value] = await quiet(promise, { is: Denied, defaults: fallback });
  if (err) return err.user;
  return value;
}

// @ts-expect-error it is no option
void to(p, { strict: true });
// @ts-expect-error nor can it be switched off
strict.create({ strict: false });
// @ts-expect-error it is no member
void to.strict;

// A `rethrow` of your own changes no type.
sides(strict(p, { is: NotFound, rethrow: 'abort' })).are<NotFound, User>();
