// Reading fields from one object and putting them on another.

import { attempt, isEnumerable, type Fields } from './values.js';

/** Fields on their way to an object. In a Map, `__proto__` is a key like any other. */
export type Entries = Map<PropertyKey, unknown>;

/**
 * The own enumerable fields of all sources, where later sources win. It leaves out a field that
 * throws when read, and a `then` method, which would make `await` mistake an error for a promise.
 */
export function fieldsOf(sources: unknown[]): Entries {
  const fields: Entries = new Map();
  for (const source of sources as Fields[]) {
    for (const key of attempt(() => Reflect.ownKeys(source)) || []) {
      attempt(() => isEnumerable(source, key) && fields.set(key, source[key]));
    }
  }
  if (typeof fields.get('then') === 'function') fields.delete('then');
  return fields;
}

/** Unlike assignment, this runs no setter (`__proto__` is one) and can shadow a getter. */
export const define = <T>(target: T, key: PropertyKey, value: unknown, enumerable = true): T =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

/** `define` for an object of our own. Where a key is new, assignment does the same ten times as fast. */
export function put(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  if (key in target || !enumerable) define(target, key, value, enumerable);
  else (target as Fields)[key] = value;
}

export function putAll<T extends object>(target: T, fields: Entries): T {
  for (const [key, value] of fields) put(target, key, value);
  return target;
}

/**
 * Assigns one field if `target` will take it, and says whether it did. A setter runs, but not that of
 * `__proto__`. A getter with no setter is shadowed.
 */
export const write = (target: unknown, key: PropertyKey, value: unknown): unknown =>
  attempt(
    () =>
      (key !== '__proto__' && Reflect.set(target as object, key, value)) ||
      define(target, key, value),
  );
