import { attempt, lineage, sourceOf } from '../values.js';

/** `instanceof` that never throws, and that knows the built-in errors of other realms. */
export function isInstance(value: unknown, type: Function): boolean {
  return !!attempt(
    () => value instanceof type || ((isForeign(value) || isForeign(type)) && hasTwin(value, type)),
  );
}

/** Whether a value has nothing to do with this realm: Jest, `node:vm` and iframes make others. */
export const isForeign = (value: unknown): boolean => !(value instanceof Object);

/** Each realm has a `TypeError` of its own, but all print alike, and no user's class prints so. */
function hasTwin(value: unknown, type: Function): boolean {
  const text = sourceOf(type);
  return (
    /^function \w*(Error|Exception)\(\) {\s*\[native code]/.test(text) &&
    lineage(value)
      .slice(1)
      .some((prototype) => sourceOf(prototype.constructor) === text)
  );
}
