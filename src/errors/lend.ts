import { isError } from '../bounce/system.js';
import { define, defineAll } from '../fields.js';
import { attempt, hasOwn, type Fields } from '../values.js';

/**
 * Gives `reason` these fields while `action` runs, and blanks any that is not among its `knownKeys`.
 * Then it leaves `reason` as it was, without the keys that `action` has added. `action` gets `reason`,
 * or `undefined` if that is no Error or has refused a field.
 *
 * `action` is synchronous, so no other code sees the fields, except the traps of a proxy. That is why
 * only an Error borrows: another reason may be an app's observable state, which this would break.
 */
export function lend<T>(
  reason: unknown,
  knownKeys: PropertyKey[],
  fields: Fields,
  action: (borrower: unknown) => T,
): T {
  const own = isError(reason) && attempt(() => Object.getOwnPropertyDescriptors(reason));
  if (!own) return action(undefined);
  try {
    const gained = Reflect.ownKeys(own).filter((key) => !knownKeys.includes(key));
    for (const key of gained) attempt(() => define(reason, key, undefined));
    return action(attempt(() => defineAll(reason, fields)));
  } finally {
    attempt(() => {
      Object.defineProperties(reason, own);
      for (const key of Reflect.ownKeys(reason)) {
        if (!hasOwn(own, key)) Reflect.deleteProperty(reason, key);
      }
    });
  }
}
