// The stack of an Error that this package makes. Error trackers group by its first frames.

type WithV8 = ErrorConstructor & { captureStackTrace(err: Error, entry: Function): void };

/** Node's and Deno's own frames that run a promise handler, and `async Promise.all (index 0)`. */
const runtimeFrames = /^(\n +at .*\((node:|ext:|index ).*)+/;

/** On V8, makes the stack of a new Error begin with the code that called or awaited `entry`. */
export function startStackAt(err: Error, entry: Function): void {
  const head = String(err);
  const ours = err.stack as string;
  // Other engines would be left with no frames. Firefox and Safari have no head in their stacks.
  // Bun has, but also Safari's `sourceURL`.
  if (!ours.startsWith(head) || 'sourceURL' in err) return;
  (Error as WithV8).captureStackTrace(err, entry);
  const frames = (err.stack as string).slice(head.length).replace(runtimeFrames, '');
  // If nobody awaits the call, there is no caller to show. Our own frames are better than none.
  err.stack = frames ? head + frames : ours;
}
