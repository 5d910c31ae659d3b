// winston and its formats write onto what they are given, so they get a copy. A plain `toJSON` reads
// only the fields of `this`, so it runs on that copy. Any other, or one that fails, goes to tied.ts.

import { copyError } from '../errors/copy.js';
import { define, defineAll, fieldsOf } from '../fields.js';
import { attempt, fieldOf, isRecord, type Fields } from '../values.js';
import { recordHandover } from './handover.js';
import { mayBeTied, tiedLine } from './tied.js';

/** A logger, a child logger and the module itself all have these. */
export const isWinston = (logger: Fields): unknown =>
  logger.transports && isRecord(logger.exceptions);

/** The copy for `logger`. `err` is `reason`, or was made from it. */
export function forWinston(logger: Fields, err: Error, errorExt: object[], reason: unknown): Error {
  // winston prints only enumerable fields, and takes an error with an empty message for the message.
  const shown = { message: err.message || err.name, stack: err.stack };
  const copy = defineAll(copyError(err), shown) as Error & Fields;
  const { toJSON } = copy;
  if (typeof toJSON !== 'function') return copy;

  const isPlain = !mayBeTied(err, copy);
  let atWork: Fields | undefined;
  function lineOf(this: Fields, key: string): unknown {
    const run = (holder: unknown): unknown => (toJSON as Function).call(holder, key);
    const jsonOf = (holder: unknown): unknown => attempt(() => run(holder));

    // We are entered again if `toJSON` calls itself, on `this` or on another object such as a cause.
    // Or it has copied this function along with the fields, and that copy is stringified, as in
    // stale.ts. To run `toJSON` on such a copy would never end.
    if (atWork) {
      const isCopy = this !== atWork && this !== reason && fieldOf(this, 'toJSON') === lineOf;
      return isCopy ? fieldsOf([this, { toJSON: undefined }]) : run(this);
    }
    try {
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      atWork = this;
      return (isPlain && jsonOf(this)) || tiedLine(handover, this, jsonOf);
    } finally {
      atWork = undefined;
    }
  }
  define(copy, 'toJSON', lineOf, Object.keys(err).includes('toJSON'));
  const handover = recordHandover(logger, errorExt, reason, err, copy);
  return copy;
}
