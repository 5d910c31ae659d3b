// Wrappers that users write around `to`, in which the types are still parameters.

import to, { type Options, type Result, type To } from 'await-bounce';
import { NotFound, guest, p, type User } from './domain.js';
import { typeOf } from './expect.js';

export async function orDefault<T>(promise: Promise<T>, fallback: T): Promise<T> {
  const [err, value] = await to(promise, { defaults: fallback });
  if (err) throw err;
  return value;
}

export async function callOrDefault<T>(fn: () => Promise<T>, fallback: T): Promise<T> {
  const [err, value] = await to(fn, { defaults: fallback, log: null });
  if (err) throw err;
  return value;
}

export async function callEitherOrDefault<T>(fn: () => T | Promise<T>, fallback: T): Promise<T> {
  const [err, value] = await to(fn, { defaults: fallback });
  if (err) throw err;
  return value;
}

export function syncOrDefault<T>(fn: () => T, fallback: T): T {
  const [err, value] = to.sync(fn, { defaults: fallback });
  if (err) throw err;
  return value;
}

export async function orOther<T, D>(promise: PromiseLike<T>, fallback: D): Promise<T | D> {
  const [err, value] = await to(promise, { defaults: fallback });
  if (err) throw err;
  return value;
}

export async function orNull<T>(promise: Promise<T>): Promise<T | null> {
  const [err, value] = await to(promise, { defaults: null });
  if (err) throw err;
  return value;
}

export async function orEmpty<T>(promise: Promise<T[]>): Promise<T[]> {
  const [err, value] = await to(promise, { defaults: [] });
  if (err) throw err;
  return value;
}

export async function listOrDefault<T extends object>(
  promise: Promise<T[]>,
  fallback: T[],
): Promise<T[]> {
  const [err, value] = await to(promise, { defaults: fallback });
  if (err) throw err;
  return value;
}

const app = to.create({ rethrow: 'bug', errorExt: { app: 'shop' } });
export async function fromInstance<T>(promise: Promise<T>, fallback: T): Promise<T> {
  const [err, value] = await app(promise, { defaults: fallback });
  if (err) throw new Error(err.app);
  return value;
}

export const handOn = <T>(promise: Promise<T>): Promise<Result<T>> => to(promise, { is: 'any' });

// `to<T>(…)` does not compile here. This is the spelling that docs/types.md gives for it.
export async function writtenOut<T>(load: () => Promise<any>): Promise<T> {
  const [err, value] = await to(load() as Promise<T>, { is: 'any' });
  if (err) throw new Error(err.message);
  return value;
}

export async function expecting<T, E extends Error>(
  promise: Promise<T>,
  type: new (...args: any[]) => E,
): Promise<E | T> {
  const [err, value] = await to(promise, { is: type, rethrow: 'unmatched' });
  if (err) {
    const exact: E = err;
    return exact;
  }
  // TypeScript does not narrow a tuple by a member of a generic type.
  return value as T;
}

export async function guarded<E extends Error>(
  is: (reason: unknown) => reason is E,
): Promise<E | null> {
  const [err] = await to(p, { is });
  return err;
}

export async function withContext<T, C extends object>(
  promise: Promise<T>,
  context: C,
): Promise<T | string> {
  const [err, value] = await to(promise, { is: 'any', errorExt: context });
  if (err) return err.message;
  return value;
}

export async function withBothContexts<C extends object>(context: C): Promise<number | User> {
  const [err, user] = await app(p, { is: 'any', errorExt: context });
  return err ? err.app.length : user;
}

export const handOnWithContext = <T, C extends object>(
  promise: Promise<T>,
  context: C,
): Promise<Result<T>> => to(promise, { is: 'any', errorExt: context });

export async function withId<T, Id>(promise: Promise<T>, id: Id): Promise<T | Id> {
  const [err, value] = await to(promise, { is: 'any', errorExt: { id } });
  if (err) return err.id;
  return value;
}

export const safe = <T>(operation: T | PromiseLike<T>) => to(operation);
typeOf(safe(p)).is<Promise<Result<User | undefined>>>();
typeOf(safe(guest)).is<Promise<Result<User | undefined>>>();

typeOf(orDefault(p, guest)).is<Promise<User>>();
typeOf(expecting(p, NotFound)).is<Promise<User | NotFound>>();

// An instance can be passed where one with wider options is expected.
export const asTo: To = to.create({ rethrow: 'bug', errorExt: { app: 'shop' } });
export const asAny: To<Options> = to.create({ is: 'any' });
export const asWider: To<{ defaults: number }> = to.create({ defaults: 1 });

async function attempt<T, C extends { userId: string }>(promise: Promise<T>, errorExt: C) {
  const [err, value] = await to(promise, { is: 'any', errorExt });
  return { err, value };
}
export async function genericContext() {
  const { err } = await attempt(p, { userId: 'u1', page: 2 });
  typeOf(err?.userId).is<string | undefined>();
}
