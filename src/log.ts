import { isClass } from './classes.js';
import { report } from './console.js';
import { copyWithMethods } from './errors/methods.js';
import { defineAll } from './fields.js';
import type { Logger } from './types/options.js';
import { isRecord, isThenable, type Fields } from './values.js';

type WithMethod = Fields & Exclude<Logger, Function>;

/** Logs `err`. If the logger throws or rejects, both errors go to the console. */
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
        : (logger as WithMethod).error(isWinston(logger as WithMethod) ? forWinston(err) : err);
    if (isThenable(pending)) Promise.resolve(pending).catch(onFault);
  } catch (fault) {
    onFault(fault);
  }
}

/** A logger, a child logger and the module itself all have these. */
const isWinston = (logger: Fields): unknown => logger.transports && isRecord(logger.exceptions);

/**
 * winston writes onto what it is given, so it gets a copy. It prints only enumerable fields, and it
 * takes an error with an empty message for the message itself.
 */
const forWinston = (err: Error): Error =>
  defineAll(copyWithMethods(err), { message: err.message || err.name, stack: err.stack });
