// The stack of an Error that this package makes. Error trackers group by its first frames.

import { attempt, hasOwn } from '../values.js';
import { blankError } from './blank.js';

type WithV8 = ErrorConstructor & { captureStackTrace(err: Error, entry: Function): void };

/** Node's and Deno's own frames that run a promise handler, and `async Promise.all (index 0)`. */
const runtimeFrames = /^(\n +at .*\((node:|ext:|index ).*)+/;

/** In Firefox, `stack` is no field of the error itself. Bun and Safari have `sourceURL`. */
const isFromV8 = (err: Error): boolean =>
  'captureStackTrace' in Error && hasOwn(err, 'stack') && !('sourceURL' in err);

const isV8 = /* @__PURE__ */ isFromV8(/* @__PURE__ */ new Error());

/** An Error to pass to `startStackAt`. On V8 that captures the stack, so none is captured here. */
export const newError = (): Error => (isV8 ? blankError('') : new Error());

/** On V8, makes the stack of a new Error begin with the code that called or awaited `entry`. */
export function startStackAt(err: Error, entry: Function): void {
  // Other engines would be left with no frames.
  if (!isV8) return;
  const stack = attempt(() => stackBelow(err, entry));
  // If nobody awaits the call, there is no caller to show. Our own frames are better than none.
  if (stack) err.stack = stack;
  else attempt(() => (Error as WithV8).captureStackTrace(err, startStackAt));
}

/** Nothing if there are no such frames, or if the app has given stacks another format. */
function stackBelow(err: Error, entry: Function): string | false {
  const head = String(err);
  (Error as WithV8).captureStackTrace(err, entry);
  const stack = err.stack as string;
  const frames = stack.startsWith(head) && stack.slice(head.length).replace(runtimeFrames, '');
  return frames && head + frames;
}
