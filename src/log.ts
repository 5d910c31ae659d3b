import { isThenable } from './operation.js';
import { attempt } from './values.js';

export type Logger = ((err: Error) => unknown) | { error: (err: Error) => unknown };

/** Looks `console.error` up on each call, because tests and monitoring tools replace it. */
export const consoleLogger = (err: unknown): unknown => console.error(err);

/** Logs `err`. If the logger throws or rejects, both errors go to the console. */
export function callLogger(logger: Logger, err: Error): void {
  const onFault = (fault: unknown): void => {
    // One call each: an error that can't be printed must not take the other with it.
    report(err);
    report(fault);
  };
  try {
    const pending = typeof logger === 'function' ? logger(err) : logger.error(err);
    if (isThenable(pending)) Promise.resolve(pending).catch(onFault);
  } catch (fault) {
    onFault(fault);
  }
}

/**
 * For a promise that a misuse leaves with nobody to await it: its failure goes to the console
 * instead of ending the process. The built-in `then` refuses all but real promises, which are
 * running anyway, so a lazy thenable is not started.
 */
export function abandon(value: unknown): void {
  void attempt(() => Promise.prototype.then.call(value, undefined, report));
}

/** The last resort. If the console throws too, there is nobody left to tell. */
function report(reason: unknown): void {
  attempt(() => consoleLogger(reason));
}
