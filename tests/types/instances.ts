import { to, type Options, type Result, type Rule, type To } from 'await-bounce';
import { Denied, NotFound, guest, p, rows, type Row, type User } from './domain.js';
import { sides, typeOf } from './expect.js';

// Exported, so that the compiler has to name their types.
export const all = to.create({ is: 'any', rethrow: 'bug' });
export const lenient = to.create({ is: NotFound, defaults: null });
export const { sync, create } = lenient;

sides(all(p)).are<Error, User>();
sides(all(p, { log: null })).are<Error, User>();
sides(all(p, { is: undefined })).are<Error, User>();
sides(all(p, { is: Denied })).are<Denied, User | undefined>();
sides(all<User>(p, { is: Denied })).are<Error, User | undefined>();
sides(lenient(p)).are<NotFound, User | null>();
sides(lenient(p, { defaults: guest })).are<NotFound, User>();
sides(sync(() => guest)).are<NotFound, User | null>();
sides(create({ rethrow: 'unmatched' })(p)).are<NotFound, User>();

declare const options: Options;
sides(all(p, options)).are<Error, unknown>();
sides(to.create(options)(p)).are<Error, unknown>();

export const named: To<{ is: 'any'; rethrow: 'bug' }> = all;

// With `is: []` there is no `err`, so the result needs no check.
type Alone<Value> = Promise<[err: null, result: Value]>;
export const toOrDefault = to.create({ is: [], rethrow: 'bug', errorExt: { app: 'shop' } });
typeOf(to(rows, { is: [], rethrow: 'bug', defaults: [] })).is<Alone<Row[]>>();
typeOf(to(p, { is: [] })).is<Alone<User | undefined>>();
typeOf(to(p, { is: [], defaults: null } as const)).is<Alone<User | null>>();
typeOf(toOrDefault(rows, { defaults: [] })).is<Alone<Row[]>>();
typeOf(toOrDefault.create({ defaults: guest })(p)).is<Alone<User>>();
typeOf(toOrDefault.sync(() => 1, { defaults: 0 })).is<Awaited<Alone<number>>>();
typeOf(all(p, { is: [], rethrow: 'unmatched' })).is<Alone<User>>();
export const asResult: Promise<Result<User>> = toOrDefault(p, { defaults: guest });
export const asTo: To = toOrDefault;

export async function countWith<C extends object>(errorExt: C): Promise<number> {
  const [, list] = await toOrDefault(rows, { defaults: [], errorExt });
  return list.length;
}

export async function orFallback<T>(promise: Promise<T>, fallback: T): Promise<T> {
  const [, value] = await toOrDefault(promise, { defaults: fallback });
  return value;
}

// A list that only may be empty keeps both branches.
declare const flag: boolean, rule: Rule, classes: (typeof Denied)[], anything: any;
typeOf(to(p, { is: rule, defaults: guest })).is<Promise<Result<User>>>();
typeOf(to(p, { is: anything, defaults: guest })).is<Promise<Result<User>>>();
typeOf(to(p, { is: classes, defaults: guest })).is<Promise<Result<User, Denied>>>();
typeOf(to(p, { is: flag ? [] : [Denied], defaults: guest })).is<Promise<Result<User, Denied>>>();
sides(toOrDefault(p, { is: 'any' })).are<Error & { app: string }, User>();

export async function contextIsMerged() {
  const app = to.create({ errorExt: { app: 'shop', id: 0 } });
  const [err] = await app.create({ errorExt: { step: 1 } })(p, { errorExt: { id: 'a' } });
  if (err) typeOf([err.app, err.step, err.id] as const).is<readonly [string, number, string]>();
}
