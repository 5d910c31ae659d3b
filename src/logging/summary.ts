// What a logger gets in place of an error. In this order, and as far as there is room, it takes:
//
// 1. the name, the stack and the message
// 2. the values under known keys, such as `code`
// 3. all context
// 4. the same again from the objects under known keys, such as `cause`
// 5. the names of the other keys
//
// Every text but the context's is masked. All of it is new data, so no logger can reach the original,
// and neither `toJSON` nor a custom inspect is ever run.

import { isError } from '../bounce/system.js';
import { contextOf } from '../errors/originals.js';
import { toError } from '../errors/to-error.js';
import { fieldsOf, put } from '../fields.js';
import type { Summary } from '../types/summary.js';
import { attempt, isObject, isPlainObject, tagOf, type Fields } from '../values.js';
import { headOf } from './head.js';
import { innerKeys, valueKeys } from './keys.js';
import { mask } from './masks.js';
import { fill, fit, roomFor, within, type Room } from './room.js';

/**
 * A new Error that is safe to log: the message, the stack, the context and a few known fields such as
 * `code` and `status`, with the secrets in their texts masked. It takes any value and never throws.
 *
 * @example
 * const [err, user] = await strict(loadUser(id));
 * if (err) logger.warn(summaryOf(err));
 */
export function summaryOf(reason: unknown): Summary {
  const err = toError(reason, summaryOf);
  const room = roomFor(err);
  const summary = ofError(err, room);
  // A mark deep inside is not enough, since a logger may not print that far.
  if (room.isCut) summary.cut = true;
  return summary;
}

/** In place of the key that a value is under: the caller chose it, so all of it is taken, unmasked. */
const chosen = true;

/** An app may summarise all that it logs, as with a serialiser of pino, and so a summary again. */
const summaries = /* @__PURE__ */ new WeakSet<Error>();

function ofError(err: Error, room: Room): Summary {
  const fields = err as Error & Fields;
  const summary = headOf(err, room);
  summaries.add(summary);
  const context = summaries.has(err) ? fieldsOf([err]) : contextOf(err);
  const own = attempt(() => Object.keys(err)) || [];
  // In Bun and Safari, every error has a hidden `column` of its source.
  const keys = valueKeys.filter((key) => key !== 'column' || own.includes(key));
  fill(summary, [...keys, ...context.keys(), ...innerKeys], room, (key) =>
    take(fields[key], context.has(key) ? chosen : key, room),
  );

  const omitted = own.filter(
    (key) => !(key in summary || attempt(() => fields[key] === undefined)),
  );
  if (omitted.length > 0) put(summary, 'omitted', take(omitted.map(mask), chosen, room));
  return summary as Summary;
}

/** What the summary has for a value under a key, or `undefined` for nothing. */
function take(value: unknown, under: unknown, room: Room): unknown {
  if (value === undefined || typeof value === 'function') return undefined;
  const isWanted = under === chosen || (isObject(value) ? innerKeys : valueKeys).includes(under);
  if (!isWanted) return undefined;
  if (isObject(value)) return within(value, room, () => ofObject(value, under, room));

  const text = fit(under === chosen ? String(value) : mask(String(value)), room);
  // JSON can't hold a bigint or a symbol.
  return /string|bigint|symbol/.test(typeof value) ? text : value;
}

function ofObject(value: object, under: unknown, room: Room): unknown {
  if (isError(value)) return ofError(value, room);
  if (under === chosen) return ofContext(value, room);

  const fields = value as Fields;
  const taken = Array.isArray(value)
    ? fill([], Object.keys(value), room, (index) => take(fields[index], under, room))
    : fill({}, [...valueKeys, ...innerKeys], room, (key) => take(fields[key], key, room));
  return Object.keys(taken).length > 0 ? taken : undefined;
}

function ofContext(value: object, room: Room): unknown {
  const fields = value as Fields;
  const isList = Array.isArray(value);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Map || value instanceof Set) return ofContext([...value], room);
  // A class may have its own idea of how to show it, as a URL has, or hide a password from its JSON.
  if (!isList && !isPlainObject(value) && (fields.toJSON || String(value) !== tagOf(value))) {
    return fit(String(value), room);
  }
  return fill(isList ? [] : {}, Object.keys(value), room, (key) => take(fields[key], chosen, room));
}
