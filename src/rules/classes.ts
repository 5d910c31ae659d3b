import { isInstance } from '../kinds/realms.js';
import { sourceOf } from '../values.js';

/**
 * Tells a class from a predicate without calling it. `class` syntax and built-ins have a read-only
 * `prototype`; so has a frozen function, where the source text has to decide.
 */
export function isClass(fn: Function): boolean {
  const prototype = Object.getOwnPropertyDescriptor(fn, 'prototype');
  if (!prototype) return false;
  if (fn.prototype === Error.prototype || isInstance(fn.prototype, Error)) return true;
  return (
    !prototype.writable && (!Object.isFrozen(fn) || /^class|\[native code]/.test(sourceOf(fn)))
  );
}
