import { define, put, type Entries } from '../fields.js';
import { fieldOf, hasOwn, isEnumerable, isThenable, lineage } from '../values.js';
import { blankError } from './blank.js';
import { carefulFormOf, standInFor, tiedKeysOf } from './methods.js';

/**
 * Whether `reason` is an Error. One of another realm has that realm's `Error.prototype` last but one
 * in its lineage. `isError` would bring Bounce into the drop-in entry.
 */
export const isCopyable = (reason: unknown): reason is Error =>
  reason instanceof Error ||
  fieldOf(fieldOf(lineage(reason).reverse()[1], 'constructor'), 'name') === 'Error';

/** A native error that answers as `original` does, ready for `context`. Throws if that is unreadable. */
export function copyError(original: Error, context: Entries): Error {
  const copy = copyOnto(blankError(original.stack), original, context);
  return isThenable(copy) ? define(copy, 'then', undefined, false) : copy;
}

/**
 * Gives `copy` the class of `original`, and the values that its fields and getters have now. Getters
 * become values because many work only on their own object: those that read `#private` fields, and
 * those of a DOMException.
 */
export function copyOnto<T extends object>(copy: T, original: T, context: Entries): T {
  const replacesKey = [...context].some(
    ([key, value]) => key in original && !Object.is(fieldOf(original, key), value),
  );
  const give = (key: PropertyKey, value: unknown, enumerable: boolean): void =>
    put(copy, key, replacesKey ? carefulFormOf(value) : value, enumerable);

  for (const key of Reflect.ownKeys(original)) {
    const enumerable = isEnumerable(original, key);
    // An error has its `stack` already.
    if (enumerable || !hasOwn(copy, key)) give(key, fieldOf(original, key), enumerable);
  }
  const prototype = Object.getPrototypeOf(original) as object | null;
  for (const key of prototype ? tiedKeysOf(prototype) : []) {
    if (hasOwn(copy, key)) continue;
    give(key, standInFor(fieldOf(original, key), original), context.has(key));
  }
  return Object.setPrototypeOf(copy, prototype) as T;
}
