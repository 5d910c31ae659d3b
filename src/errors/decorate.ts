import { putAll, fieldsOf, write } from '../fields.js';
import { attempt, hasOwn } from '../values.js';
import { copyError, isCopyable } from './copy.js';

/**
 * `Object.assign(reason, context)`, as Bounce does it, but it never throws and never
 * changes a prototype. An error that refuses a field gives way to a copy. Any other reason that
 * refuses one stays as it is.
 */
export function decorate(reason: unknown, context: unknown): unknown {
  // On a frozen error `assign` would fail only after it has run a getter of the context.
  const assigned = attempt(
    () =>
      Object.isExtensible(reason) &&
      !hasOwn(context, '__proto__') &&
      Object.assign(reason as object, context),
  );
  if (assigned) return reason;

  const fields = fieldsOf([context]);
  if ([...fields].map(([key, value]) => write(reason, key, value)).every(Boolean)) return reason;
  return attempt(() => isCopyable(reason) && putAll(copyError(reason, fields), fields)) || reason;
}
