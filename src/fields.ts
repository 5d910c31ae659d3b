// Reading fields from one object and putting them on another.

import { attempt, isThenable, type Fields } from './values.js';

const nothing = /* @__PURE__ */ Object.create(null) as object;

/**
 * An object that inherits nothing, so that `__proto__` is a key like any other. It has an empty
 * prototype because V8 makes an object without one a slow dictionary.
 */
export const emptyFields = (): Fields => Object.create(nothing) as Fields;

/**
 * The own enumerable fields of all sources, where later sources win. It leaves out a field that
 * throws when read, and a `then` method, which would make `await` mistake an error for a promise.
 */
export function fieldsOf(sources: unknown[]): Fields {
  const fields = emptyFields();
  for (const source of sources as Fields[]) {
    for (const key of attempt(() => Reflect.ownKeys(source)) || []) {
      attempt(() => {
        const field = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
        if (field.enumerable) fields[key] = source[key];
      });
    }
  }
  if (isThenable(fields)) delete fields.then;
  return fields;
}

/** Unlike assignment, this runs no setter (`__proto__` is one) and can shadow a getter. */
export const define = <T>(target: T, key: PropertyKey, value: unknown, enumerable = true): T =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

export function defineAll<T>(target: T, fields: Fields): T {
  for (const key of Reflect.ownKeys(fields)) define(target, key, fields[key]);
  return target;
}
