// Step 4 of tied.ts: does the JSON still have a value that a format has hidden?

import { isError } from '../bounce/system.js';
import type { Fields } from '../values.js';
import type { Handover } from './handover.js';

/**
 * Whether the JSON has the old value of an edited field.
 *
 *     toJSON() { return { card: this.#card }; }
 *
 * A reason that is no Error is lent nothing, so its old value counts under any key.
 *
 *     const reason = { card, toJSON: () => ({ number: reason.card }) };
 */
export function isStale(
  handover: Handover,
  info: Fields,
  json: unknown,
  hidden: PropertyKey[],
): boolean {
  if (hidden.some((field) => handover.hasOld(json, field))) return true;
  if (hidden.length === 0 || isError(handover.reason)) return false;

  // Once for all fields, since making a text runs every `toJSON` in the data.
  const [ofJson, ofInfo] = [textOf(json), textOf(Object.values(info))];
  // winston would unfold an endless JSON level by level, and come here for each.
  if (ofJson === undefined) return true;
  return hidden.some((field) => {
    const value = handover.old[field];
    // A 0 or a `false` is in many a JSON by chance.
    const text = !!value && textOf(value);
    return text && ofJson.includes(text) && !ofInfo?.includes(text);
  });
}

/**
 * Whether a format has only moved a field, as `format.metadata()` does, and so has not hidden it.
 * If it has moved an own `toJSON` too, `info` is the object that they went to.
 *
 *     name = 'Refused'; toJSON() { return { name: 'Refused', status: this.#status }; }
 */
export const isMoved = ({ hasOld }: Handover, info: Fields, field: PropertyKey): boolean =>
  hasOld(info, field) ||
  Object.keys(info).some((key) => !hasOld(info, key) && hasOld(info[key], field));

/** Gives nothing if the data is endless, and `''` if JSON can't hold it, as with a cycle. */
function textOf(data: unknown): string | undefined {
  try {
    return JSON.stringify(data).replace(/^"|"$/g, '');
  } catch (fault) {
    return fault instanceof RangeError ? undefined : '';
  }
}
