import { attempt, type Fields } from '../values.js';

/**
 * The own enumerable fields of all sources, less those that throw when read. Later sources win.
 * The result has no prototype, so `__proto__` is a key like any other.
 */
export function fieldsOf(sources: unknown[]): Fields {
  const fields = Object.create(null) as Fields;
  for (const source of sources as Fields[]) {
    for (const key of attempt(() => Reflect.ownKeys(Object(source) as object)) ?? []) {
      attempt(() => {
        if (Object.prototype.propertyIsEnumerable.call(source, key)) fields[key] = source[key];
      });
    }
  }
  return fields;
}

/** Unlike assignment, this runs no setter (`__proto__` is one) and can shadow a getter. */
export function define<T>(target: T, key: PropertyKey, value: unknown, enumerable = true): T {
  return Object.defineProperty(target, key, {
    value,
    enumerable,
    writable: true,
    configurable: true,
  });
}

export function defineAll<T>(target: T, fields: Fields, keys = Reflect.ownKeys(fields)): T {
  for (const key of keys) define(target, key, fields[key]);
  return target;
}
