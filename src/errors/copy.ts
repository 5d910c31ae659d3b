import { define } from '../fields.js';
import { fieldOf, isThenable, lineage, type Fields } from '../values.js';
import { standInFor } from './methods.js';

/**
 * A native error of the same class, with the values that the original's fields and getters have
 * now. Getters become values because many work only on their own object: those that read `#private`
 * fields, those of a DOMException, and `stack` on newer V8. Only a hostile proxy makes this throw.
 */
export function copyError(original: Error): Error {
  const copy = Object.setPrototypeOf(
    new Error(),
    Object.getPrototypeOf(original) as object,
  ) as Error;
  delete copy.stack;

  // Walk from the base class down, so that overrides win. Skip `Object.prototype`.
  for (const holder of lineage(original).reverse().slice(1)) {
    const own = holder === original;
    for (const key of Reflect.ownKeys(holder)) {
      const field = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      if (own || field.get) {
        const value = field.get ? fieldOf(original, key) : (original as Error & Fields)[key];
        define(copy, key, value, own && field.enumerable);
      } else if (key !== 'constructor') {
        const method = fieldOf(original, key);
        const standIn = typeof method === 'function' && standInFor(method, original);
        if (standIn) define(copy, key, standIn, false);
      }
    }
  }
  return isThenable(copy) ? define(copy, 'then', undefined, false) : copy;
}
