// What winston needs in order to write its line.

import { copyError } from './errors/copy.js';
import { define, defineAll, fieldsOf } from './fields.js';
import { isRecord, type Fields } from './values.js';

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

  /** A `toJSON` may trip over a blanked field. The line then has none of the fields that it hides. */
  function surelyToJSON(this: Fields, key: string): unknown {
    try {
      return (toJSON as Function).call(this, key);
    } catch {
      const line = fieldsOf([this]);
      for (const field of keys) {
        if (![shown, ...errorExt].some((fields) => field in fields)) delete line[field];
      }
      return line;
    }
  }
  if (typeof toJSON === 'function') define(copy, 'toJSON', surelyToJSON, keys.includes('toJSON'));
  return defineAll(copy, shown);
}
