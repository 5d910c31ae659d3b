// Step 4 of tied.ts: does the JSON still have a value that a format has hidden?

import { isError } from '../bounce/system.js';
import { attempt, type Fields } from '../values.js';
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
  field: PropertyKey,
): boolean {
  if (handover.hasOld(json, field)) return true;
  const value = handover.old[field];
  return !isError(handover.reason) && quotes(json, value) && !quotes(Object.values(info), value);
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

const quotes = (data: unknown, value: unknown): boolean =>
  !!value && !!attempt(() => textOf(data).includes(textOf(value)));

const textOf = (data: unknown): string => JSON.stringify(data).replace(/^"|"$/g, '');
