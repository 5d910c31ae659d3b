import { attempt, lineage, type Fields } from '../values.js';
import { define } from './fields.js';

/**
 * A native error of the same class, with the values that the original's fields and getters have
 * now. A getter can't be shared, since it may be tied to its object: one that reads `#private`
 * fields, those of a DOMException, `stack` on newer V8. Only a hostile proxy makes this throw.
 */
export function copyError(original: Error): Error {
  const copy = new Error();
  delete copy.stack;

  // From the top down, so that the nearest holder wins. The very top has only `__proto__` to give.
  for (const holder of lineage(original).reverse().slice(1)) {
    const own = holder === original;
    for (const key of Reflect.ownKeys(holder)) {
      const field = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      if (own || field.get) {
        const read = (): unknown => (original as Error & Fields)[key];
        define(copy, key, field.get ? attempt(read) : read(), own && field.enumerable);
      }
    }
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object) as Error;
}
