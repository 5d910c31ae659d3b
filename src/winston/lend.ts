import { isError } from '../bounce/system.js';
import { defineAll } from '../fields.js';
import { attempt, hasOwn, type Fields } from '../values.js';

/**
 * Gives `reason` these fields while `action` runs, and then leaves it as it was. `action` is told
 * whether it took them all.
 *
 * No other code runs meanwhile, except the traps of a proxy. So only an Error is lent anything: another
 * reason may be an app's observable state, as from MobX, which this would break.
 */
export function lend<T>(reason: unknown, fields: Fields, action: (isLent: boolean) => T): T {
  const own = isError(reason) && attempt(() => Object.getOwnPropertyDescriptors(reason));
  if (!own) return action(false);
  try {
    return action(!!attempt(() => defineAll(reason, fields)));
  } finally {
    attempt(() => {
      Object.defineProperties(reason, own);
      // Those that were lent, and any in which `toJSON` has cached them.
      for (const key of Reflect.ownKeys(reason)) {
        if (!hasOwn(own, key)) delete (reason as Error & Fields)[key];
      }
    });
  }
}
