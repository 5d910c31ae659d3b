// Where a failure goes when there is no logger to take it.

import { attempt } from './values.js';

/** Looks `console.error` up on each call, because tests and monitoring tools replace it. */
export const consoleLogger = (err: unknown): unknown => console.error(err);

/**
 * After a misuse, nobody will await the caller's promise. This sends its failure to the console,
 * so that it does not end the process. The built-in `then` accepts only real promises, so a lazy
 * thenable, such as a query builder, is not started.
 */
export function abandon(value: unknown): void {
  void attempt(() => Promise.prototype.then.call(value, undefined, report));
}

/** The last resort. If the console throws too, there is nobody left to tell. */
export function report(reason: unknown): void {
  attempt(() => consoleLogger(reason));
}
