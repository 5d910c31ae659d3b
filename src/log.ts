import { isClass } from './classes.js';
import { report } from './console.js';
import type { Logger } from './types/options.js';
import { isThenable, type Fields } from './values.js';
import { forWinston, isWinston } from './winston/plain.js';

type WithMethod = Fields & Exclude<Logger, Function>;

/** Logs `err`. If the logger throws or rejects, both errors go to the console. */
export function callLogger(logger: Logger, err: Error, errorExt: object[], reason: unknown): void {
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
        : (logger as WithMethod).error(
            isWinston(logger as WithMethod)
              ? forWinston(logger as WithMethod, err, errorExt, reason)
              : err,
          );
    if (isThenable(pending)) Promise.resolve(pending).catch(onFault);
  } catch (fault) {
    onFault(fault);
  }
}
