// winston writes onto what it is given, and so do its formats, so it gets a copy. The line should
// still be that of `logger.error(err)`, but a `toJSON` may be tied to the original: by `#private`
// members, a WeakMap or an arrow function. So:
//
// 0. If the copy has no function or getter's value of its own, `toJSON` just runs on it.
// 1. While `toJSON` runs, the original has the copy's fields, with the level and the formats' edits.
// 2. It runs on the copy, and then on `err` if that has taken the fields, since a getter or a WeakMap
//    gives the right value only there.
// 3. If it fails on the copy, it runs on `err` only if no format has edited a field, and its JSON is
//    laid over the bare line.
// 4. If there is no JSON, or it still has an edited field's old value, the line is the bare one.

import { isError } from './bounce/system.js';
import { attempt, fieldOf, isPlainObject, isRecord, lineage, type Fields } from './values.js';
import { lend } from './errors/lend.js';
import { define, defineAll, fieldsOf } from './fields.js';
import { copyError } from './errors/copy.js';

/** A logger, a child logger and the module itself all have these. */
export const isWinston = (logger: Fields): unknown =>
  logger.transports && isRecord(logger.exceptions);

/** The copy for `logger`. `err` is `reason`, or was made from it. */
export function forWinston(logger: Fields, err: Error, errorExt: object[], reason: unknown): Error {
  // winston prints only enumerable fields, and takes an error with an empty message for the message.
  const shown = { message: err.message || err.name, stack: err.stack };
  const copy = defineAll(copyError(err), shown) as Error & Fields;
  const keys = Object.keys(err);
  const { toJSON } = copy;
  if (typeof toJSON !== 'function') return copy;

  const isPlain = !mayBeTied(err, copy);
  const originalKeys = attempt(() => Reflect.ownKeys(reason as object)) || [];
  define(copy, 'toJSON', surelyToJSON, keys.includes('toJSON'));
  const before = copyError(copy) as Error & Fields;
  const hasOld = (holder: unknown, field: PropertyKey): boolean =>
    Object.is(fieldOf(holder, field), before[field]);
  const isContext = (field: string): boolean => errorExt.some((fields) => field in fields);
  const isWinstons = (field: PropertyKey): boolean =>
    field === 'level' || field === 'timestamp' || field in Object(logger.defaultMeta);

  /** `this` is the copy, or a clone that winston has made of it. */
  function surelyToJSON(this: Fields, key: string): unknown {
    const jsonOf = (holder: unknown): unknown =>
      attempt(() => (toJSON as Function).call(holder, key) as unknown);
    const plainJson = isPlain && jsonOf(this);
    if (plainJson) return plainJson;

    const edited = Reflect.ownKeys(before).filter(
      (field) => before[field] !== undefined && !isWinstons(field) && !hasOld(copy, field),
    );
    const isUnedited =
      edited.length === 0 &&
      Object.keys(copy).every((field) => Object.is(this[field], copy[field]));

    // What the original is lent. A field that a format has taken away is blank there.
    const fields = fieldsOf([copy]);
    for (const field of keys) if (!(field in fields)) fields[field] = undefined;
    // On a clone, a format may have hidden the message and stack without our seeing it.
    if (this !== copy) for (const field in shown) delete fields[field];
    for (const field of edited) fields[field] = fieldOf(copy, field);

    const isMoved = (field: PropertyKey): boolean =>
      hasOld(this, field) ||
      Object.keys(this).some((key) => !hasOld(this, key) && hasOld(this[key], field));
    const revives = (json: unknown, value: unknown): boolean =>
      quotes(json, value) && !quotes(Object.values(this), value);

    return lend(reason, originalKeys, fields, (borrower) => {
      const ofCopy = jsonOf(this);
      const mayAskErr = ofCopy ? this === copy && borrower === err : isUnedited;
      const json = (mayAskErr && jsonOf(err)) || ofCopy;
      const isStale = (field: PropertyKey): boolean =>
        !(borrower && isMoved(field)) &&
        (hasOld(json, field) || (!isError(reason) && revives(json, before[field])));
      if (!json || edited.some(isStale)) return bareLine(this);
      if (!isRecord(json)) return json;

      const line = fieldsOf([ofCopy ? {} : bareLine(this), json]);
      // A WeakMap must not bring back a field that context has blanked.
      for (const field in line) if (isContext(field)) line[field] = fieldOf(ofCopy || this, field);
      return line;
    });
  }

  /** The message, the stack, the context and what winston adds: nothing that `toJSON` may hide. */
  function bareLine(info: Fields, holder = info, outer: unknown[] = []): Fields {
    const line = fieldsOf([holder]);
    for (const field in line) {
      if (field in shown || isContext(field) || isWinstons(field)) continue;
      const value = line[field];
      const isErrors =
        keys.includes(field) && (holder === info || hasOld(holder, field) || !(field in info));
      if (isErrors || outer.includes(value)) delete line[field];
      else if (isPlainObject(value)) line[field] = bareLine(info, value, [...outer, value]);
    }
    return line;
  }

  return copy;
}

function mayBeTied(err: Error, copy: Fields): boolean {
  const isGetter = (holder: object, key: PropertyKey): boolean =>
    key !== 'stack' && !!Object.getOwnPropertyDescriptor(holder, key)?.get;
  const holders = lineage(err).slice(0, -1);
  return Reflect.ownKeys(copy).some(
    (key) => typeof copy[key] === 'function' || holders.some((holder) => isGetter(holder, key)),
  );
}

function quotes(json: unknown, value: unknown): boolean {
  const textOf = (data: unknown): string => JSON.stringify(data).replace(/^"|"$/g, '');
  return !!value && !!attempt(() => textOf(json).includes(textOf(value)));
}
