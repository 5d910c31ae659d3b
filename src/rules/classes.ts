import { attempt, lineage } from '../values.js';

/**
 * Tells a class from a predicate without calling it. `class` syntax and built-ins have a read-only
 * `prototype`; so has a frozen function, where the source text has to decide.
 */
export function isClass(fn: Function): boolean {
  const prototype = Object.getOwnPropertyDescriptor(fn, 'prototype');
  if (!prototype) return false;
  if (fn.prototype === Error.prototype || isInstance(fn.prototype, Error)) return true;
  return !prototype.writable && (!Object.isFrozen(fn) || /^class|\[native code]/.test(source(fn)));
}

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
  const text = source(type);
  return (
    /^function \w*(Error|Exception)\(\) {\s*\[native code]/.test(text) &&
    lineage(value)
      .slice(1)
      .some((prototype) => source(prototype.constructor) === text)
  );
}

const source = (fn: Function): string => Function.prototype.toString.call(fn);
