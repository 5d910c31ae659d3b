// What winston needs in order to write its line.

import { copyError } from './errors/copy.js';
import { define, defineAll, fieldsOf } from './fields.js';
import { attempt, isRecord, type Fields } from './values.js';

/** A logger, a child logger and the module itself all have these. */
export const isWinston = (logger: Fields): unknown =>
  logger.transports && isRecord(logger.exceptions);

/**
 * winston writes onto what it is given, so it gets a copy. It prints only enumerable fields, and it
 * takes an error with an empty message for the message itself.
 */
export function forWinston(err: Error, errorExt: object[]): Error {
  const copy = copyError(err) as Error & Fields;
  const shown = { message: err.message || err.name, stack: err.stack };
  const keys = Object.keys(err);
  const { toJSON } = copy;
  if (typeof toJSON !== 'function') return defineAll(copy, shown);

  // As they are before a format of winston's has blanked any.
  const values = fieldsOf([copy]);
  const isContext = (field: string): boolean => errorExt.some((fields) => field in fields);

  function surelyToJSON(this: Fields, key: string): unknown {
    try {
      return (toJSON as Function).call(this, key);
    } catch {
      return attempt(() => jsonOfErr(this, key)) || bareLine(this);
    }
  }

  /** A `toJSON` that needs a WeakMap works only on `err`. It must not bring back a blanked field. */
  function jsonOfErr(info: Fields, key: string): unknown {
    const isRedacted = (field: string): boolean =>
      !(field in shown) && field !== 'level' && !Object.is(info[field], values[field]);
    if (keys.some(isRedacted)) return undefined;

    const json: unknown = (toJSON as Function).call(err, key);
    if (!isRecord(json)) return json;
    const line = fieldsOf([json]);
    for (const field of Object.keys(line).filter(isContext)) line[field] = values[field];
    return line;
  }

  /** A `toJSON` may trip over a blanked field. The line then has none of the fields that it hides. */
  function bareLine(info: Fields): Fields {
    const line = fieldsOf([info]);
    for (const field of keys) if (!(field in shown) && !isContext(field)) delete line[field];
    return line;
  }

  define(copy, 'toJSON', surelyToJSON, keys.includes('toJSON'));
  return defineAll(copy, shown);
}
