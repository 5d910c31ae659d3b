import { attempt, isObject, lineage, sourceOf } from '../values.js';

/** `instanceof` that never throws, and that knows the built-in errors of other realms. */
export function isInstance(value: unknown, type: Function): boolean {
  return !!attempt(
    () =>
      value instanceof type ||
      (isObject(value) && (isForeign(value) || isForeign(type)) && hasTwin(value, type)),
  );
}

/** Whether a value is a primitive or comes from another realm, as in Jest, `node:vm` or an iframe. */
export const isForeign = (value: unknown): boolean => !(value instanceof Object);

/**
 * Whether `value` is an instance of another realm's version of the built-in error class `type`.
 * All versions have the same source text, with `[native code]`, which no user's class has.
 */
function hasTwin(value: unknown, type: Function): boolean {
  const text = sourceOf(type);
  return (
    /^function \w*(Error|Exception)\(\) {\s*\[native code]/.test(text) &&
    lineage(value)
      .slice(1)
      .some((prototype) => sourceOf(prototype.constructor) === text)
  );
}
