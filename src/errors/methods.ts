import { define } from '../fields.js';
import { fieldOf, hasOwn, lineage } from '../values.js';
import { copyError } from './copy.js';

/**
 * `copyError`, for methods too whose source text does not show that they need the original: those
 * that reach a `#private` field through `super`, and those that a compiler has given a WeakMap.
 */
export function copyWithMethods(original: Error): Error {
  const copy = copyError(original);
  // The last two are `Error.prototype` and `Object.prototype`.
  for (const holder of lineage(original).slice(0, -2)) {
    for (const key of Reflect.ownKeys(holder)) {
      const method = fieldOf(copy, key);
      if (typeof method === 'function' && !hasOwn(copy, key) && key !== 'constructor') {
        define(copy, key, fallingBack(method, original), false);
      }
    }
  }
  return copy;
}

/** The copy comes first, because it has the context. A missing private field is a TypeError. */
const fallingBack = (method: Function, original: Error): Function =>
  function (this: unknown, ...args: unknown[]): unknown {
    try {
      return method.apply(this, args);
    } catch (fault) {
      if (fieldOf(fault, 'name') !== 'TypeError') throw fault;
      return method.apply(original, args);
    }
  };
