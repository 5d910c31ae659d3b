import { define } from '../fields.js';
import { isEnumerable } from '../values.js';

const v8 = Error as { stackTraceLimit?: unknown };

/** A native error with this stack. Capturing one of its own would take longer than all of a copy. */
export function blankError(stack: unknown): Error {
  const limit = v8.stackTraceLimit;
  // Not every engine has the limit. Under Node's --frozen-intrinsics, an assignment would throw.
  const isLowered = limit && Reflect.set(Error, 'stackTraceLimit', undefined);
  try {
    const err = new Error();
    // Assigning also lets go of any frames, and of all that they hold.
    err.stack = stack as string;
    // In Firefox and Bun, it makes a field like any other.
    return isEnumerable(err, 'stack') ? define(err, 'stack', stack, false) : err;
  } finally {
    if (isLowered) v8.stackTraceLimit = limit;
  }
}
