import { defineAll } from '../fields.js';
import { attempt, hasOwn, type Fields } from '../values.js';

/**
 * Gives `reason` these fields while `action` runs, and then leaves it as it was. Nobody else can see
 * them, since `action` is synchronous. It gets `reason`, or `undefined` if that refused a field.
 */
export function lend<T>(reason: unknown, fields: Fields, action: (borrower: unknown) => T): T {
  const own = attempt(() => Object.getOwnPropertyDescriptors(reason));
  try {
    return action(own && attempt(() => defineAll(reason, fields)));
  } finally {
    attempt(() => {
      Object.defineProperties(reason, own as PropertyDescriptorMap);
      for (const key of Reflect.ownKeys(fields)) {
        if (!hasOwn(own, key)) delete (reason as Fields)[key];
      }
    });
  }
}
