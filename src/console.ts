// Where a failure goes when there is no logger to take it.

import { attempt } from './values.js';

/** Looks `console.error` up on each call, because tests and monitoring tools replace it. */
export const consoleLogger = (err: unknown): unknown => console.error(err);

/**
 * For a promise that a misuse leaves with nobody to await it: its failure goes to the console
 * instead of ending the process. The built-in `then` refuses all but real promises, which are
 * running anyway, so a lazy thenable is not started.
 */
export function abandon(value: unknown): void {
  void attempt(() => Promise.prototype.then.call(value, undefined, report));
}

/** The last resort. If the console throws too, there is nobody left to tell. */
export function report(reason: unknown): void {
  attempt(() => consoleLogger(reason));
}
