import { isClass } from '../classes.js';
import type { Logger } from '../types/options.js';
import { isThenable } from '../values.js';
import { report } from './console.js';
import { summaryOf } from './summary.js';

/**
 * Logs `err`: a function gets the error itself, and a logger its summary. If either throws or
 * rejects, both errors go to the console.
 */
export function callLogger(logger: Logger, err: Error): void {
  const onFault = (fault: unknown): void => {
    // One call each: an error that can't be printed must not take the other with it.
    report(err);
    report(fault);
  };
  try {
    // NestJS's Logger is a class with a static `error`.
    const pending =
      typeof logger === 'function' && !('error' in logger && isClass(logger))
        ? logger(err)
        : (logger as Exclude<Logger, Function>).error(summaryOf(err));
    if (isThenable(pending)) Promise.resolve(pending).catch(onFault);
  } catch (fault) {
    onFault(fault);
  }
}
