import { report } from './console.js';
import type { Logger } from './types/options.js';
import { isThenable } from './values.js';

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
