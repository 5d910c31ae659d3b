// Shapes of code that a release has accepted, and that must keep compiling.

import to, { type Options, type Result, type Rule, type To } from 'await-bounce';
import { ApiError, NotFound, p, type User } from './domain.js';
import { sides, typeOf } from './expect.js';

async function attempt<T, C extends { userId: string }>(promise: Promise<T>, errorExt: C) {
  const [err, value] = await to(promise, { is: 'any', errorExt });
  return { err, value };
}
export async function genericContext() {
  const { err } = await attempt(p, { userId: 'u1', page: 2 });
  typeOf(err?.userId).is<string | undefined>();
}

declare function unwrap<V, E extends Error>(result: Result<V, E>): V;

export const optionalContext = async (errorExt?: { userId: string }): Promise<User> =>
  unwrap(await to(p, { is: 'any', errorExt }));

export const eitherContext = async (
  errorExt: { userId: string } | { job: number },
): Promise<User> => unwrap(await to(p, { is: 'any', errorExt }));

const codeOf = (rule: Rule) =>
  typeof rule !== 'object' || rule instanceof Array ? undefined : rule.code;
export const hasCode = (rule: Rule) => codeOf(rule) === 'ENOENT';

export async function retypedField(): Promise<Error | string> {
  const [err] = await to(p, { is: ApiError, errorExt: { status: 'down' } });
  if (err) throw err;
  const [renamed] = await to(p, { errorExt: { name: 7 } });
  if (renamed) typeOf(renamed.name).is<number>();
  return 'fine';
}

sides(to(p, { is: NotFound, rethrow: [], defaults: null })).are<NotFound, User | null>();
void to(p, { is: [], log: { error: (err) => typeOf(err).is<Error>() } });
void to(p, {
  is: [(reason) => typeOf(reason).is<unknown>()],
  rethrow: (reason) => typeOf(reason).is<unknown>(),
});
to.create({ log: (err) => typeOf(err).is<Error>() });

// A written type argument reaches a generic call, even if it is a type parameter or `never`.
declare function getBody<T>(): Promise<T>;
export const written = <T>(value: T) => [
  to<T>(getBody()),
  to<T>(() => getBody()),
  to<T>(new Promise((resolve) => resolve(value))),
];
sides(to<never>(Promise.reject(new Error()))).are<Error, undefined>();

// A function's literal is widened, so that `let` can take another value.
sides(to(() => 'tea', { is: 'any' })).are<Error, string>();
sides(to(async () => true, { is: 'any' })).are<Error, boolean>();

// An instance whose options are a type parameter.
export async function fromAnyInstance<B extends Options>(instance: To<B>, options: Options) {
  const [err] = await instance(p);
  const [thrown] = instance.sync(() => 1);
  const [typed] = await instance<User>(p);
  const [optioned] = await instance(p, options);
  return [err?.message, thrown?.message, typed?.message, optioned?.message];
}
