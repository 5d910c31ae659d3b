import { putAll, fieldsOf } from '../fields.js';
import { attempt } from '../values.js';
import { copyError } from './copy.js';
import { trace } from './originals.js';
import { wrap } from './to-error.js';

/** A copy of `err` with the fields of `errorExt`, if there are any. Other callers may hold `err` too. */
export function addContext(err: Error, errorExt: object[]): Error {
  if (errorExt.length === 0) return err;
  const context = fieldsOf(errorExt);
  if (context.size === 0) return err;
  const copy = attempt(() => copyError(err, context)) || wrap(err);
  trace(copy, err, context);
  return putAll(copy, context);
}
