// A `toJSON` may be tied to the original error, and so miss what winston has done to the copy. The
// line should still be that of `logger.error(err)`. `info` is the copy, or winston's clone of it.
//
// 1. The original is lent the copy's fields, with the level and the formats' edits.
// 2. `toJSON` runs on `info`. If it works there, it runs on `err` too, if that has the same edits.
// 3. If it fails there, it runs on `err` only if no format has edited a field.
// 4. If there is no JSON, or it has a value that a format has hidden, the line is the bare one.
// 5. Context replaces what the JSON has under the same key.

import { fieldsOf } from '../fields.js';
import { fieldOf, isRecord, lineage, type Fields } from '../values.js';
import { bareLine } from './bare-line.js';
import type { Handover } from './handover.js';
import { lend } from './lend.js';
import { isMoved, isStale } from './stale.js';

/** What `toJSON` gives on an object, or `undefined` if it throws. */
type JsonOf = (holder: unknown) => unknown;

/**
 * Whether the copy has a way back to the original: a stand-in for a method, a function of its own,
 * or a getter, whose value was taken there. On newer V8, every `stack` is a getter.
 */
export function mayBeTied(err: Error, copy: Fields): boolean {
  const holders = lineage(err);
  const isGetter = (key: PropertyKey): boolean =>
    key !== 'stack' &&
    holders.some((holder) => fieldOf(Object.getOwnPropertyDescriptor(holder, key), 'get'));
  return Reflect.ownKeys(copy).some((key) => typeof copy[key] === 'function' || isGetter(key));
}

export function tiedLine(handover: Handover, info: Fields, jsonOf: JsonOf): unknown {
  const edited = editedFields(handover);

  return lend(handover.reason, fieldsToLend(handover, info, edited), (isLent) => {
    const ofInfo = jsonOf(info);
    const json = ofInfo
      ? askErrToo(handover, info, isLent, jsonOf) || ofInfo
      : askErrInstead(handover, info, edited, jsonOf);

    const hidden = edited.filter((field) => !(isLent && isMoved(handover, info, field)));
    if (!json || isStale(handover, info, json, hidden)) return bareLine(handover, info);
    if (!isRecord(json)) return json;

    // If only `err` gave a JSON, that may lack what winston and the context have added.
    const line = fieldsOf([ofInfo ? {} : bareLine(handover, info), json]);
    const sourceOf = (field: string): unknown =>
      !ofInfo || (!isLent && missesContext(handover, line, field)) ? info : ofInfo;
    return withContext(handover, line, sourceOf);
  });
}

/** The fields of the copy that the formats have changed, deleted or moved. */
const editedFields = ({ copy, old, hasOld, isWinstons }: Handover): PropertyKey[] =>
  Reflect.ownKeys(old).filter(
    (field) => old[field] !== undefined && !isWinstons(field) && !hasOld(copy, field),
  );

/**
 * Step 1. A field that only the original has is lent as a blank. A format has taken it away, or it is
 * the context of a later call, which no format has had the chance to mask.
 *
 *     toJSON = () => ({ ...this });
 */
function fieldsToLend({ reason, copy }: Handover, info: Fields, edited: PropertyKey[]): Fields {
  const fields = fieldsOf([copy]);
  for (const field of Reflect.ownKeys(fieldsOf([reason]))) {
    if (!(field in fields)) fields[field] = undefined;
  }
  // On a clone, a format may have hidden these without our seeing it.
  if (info !== copy) for (const field of ['message', 'stack']) delete fields[field];
  for (const field of edited) fields[field] = fieldOf(copy, field);
  return fields;
}

/**
 * Step 2. A getter or a WeakMap gives the right value only on `err`. That has all the edits if it
 * was lent them, and no clone has had more.
 *
 *     get number() { return this.card; }
 *     toJSON() { return { number: this.number, ...details.get(this) }; }
 */
function askErrToo(handover: Handover, info: Fields, isLent: boolean, jsonOf: JsonOf): unknown {
  const { reason, err, copy } = handover;
  return isLent && err === reason && info === copy && jsonOf(err);
}

/**
 * Step 3. What such a `toJSON` reads is out of our reach, so it would undo any edit.
 *
 *     toJSON() { return details.get(this).fields; }
 */
function askErrInstead(
  handover: Handover,
  info: Fields,
  edited: PropertyKey[],
  jsonOf: JsonOf,
): unknown {
  const { err, copy } = handover;
  const isCloneAlike = Object.keys(copy).every((field) => Object.is(info[field], copy[field]));
  return edited.length === 0 && isCloneAlike && jsonOf(err);
}

/**
 * Step 5. A WeakMap must not bring back a field that context has blanked. The source has the blank.
 *
 *     await to(pay(), { log: logger, errorExt: { token: undefined } });
 */
function withContext(
  { isContext }: Handover,
  line: Fields,
  sourceOf: (field: string) => unknown,
): Fields {
  for (const field in line) if (isContext(field)) line[field] = fieldOf(sourceOf(field), field);
  return line;
}

/**
 * A reason that was lent nothing still has what context has blanked or replaced, and an arrow
 * function reads it there. Any other value stays: it may be how `toJSON` masks the context.
 */
const missesContext = ({ reason, old }: Handover, line: Fields, field: string): boolean =>
  line[field] !== undefined && (old[field] === undefined || line[field] === fieldOf(reason, field));
