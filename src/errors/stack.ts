// The stack of an Error that this package makes. Error trackers group by its first frames.

import { attempt, hasOwn } from '../values.js';

type WithV8 = ErrorConstructor & { captureStackTrace(err: Error, entry: Function): void };

/** Node's and Deno's own frames that run a promise handler, and `async Promise.all (index 0)`. */
const runtimeFrames = /^(\n +at .*\((node:|ext:|index ).*)+/;

/** On V8, makes the stack of a new Error begin with the code that called or awaited `entry`. */
export function startStackAt(err: Error, entry: Function): void {
  // Other engines would be left with no frames. In Firefox, `stack` is no field of the error itself.
  // Bun and Safari have `sourceURL`.
  if (!hasOwn(err, 'stack') || 'sourceURL' in err) return;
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
