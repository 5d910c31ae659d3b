// Where a failure goes when there is no logger to take it.

import { isError } from '../bounce/system.js';
import type { Summary } from '../types/summary.js';
import { attempt, lineage, type Fields } from '../values.js';
import { summaryOf } from './summary.js';

/** Looks `console.error` up on each call, because tests and monitoring tools replace it. */
export function consoleLogger(reason: unknown): unknown {
  const summary = summaryOf(reason);
  const isSafe =
    !summary.omitted &&
    isError(reason) &&
    attempt(() => hidesNothing(summary, reason as Error & Fields));
  // A console can do more with the error itself, such as link to its source.
  return console.error(isSafe ? reason : summary);
}

/** Whether it is an Error whose every field is the same in its summary, and that prints as any does. */
function hidesNothing(summary: Summary, err: Fields): boolean {
  // What every error has in this engine, such as Firefox's `lineNumber`.
  const usual = Reflect.ownKeys(new Error());
  const own = Reflect.ownKeys(err).filter((key) => !usual.includes(key));
  // A console prints these even if they are inherited.
  const keys = ['message', 'stack', 'cause', 'errors', ...own];
  // Node, Bun and Deno each find a custom inspect under a symbol with that word.
  const hasHook = (holder: object): boolean =>
    Object.getOwnPropertySymbols(holder).some((key) => /inspect/i.test(String(key)));
  return (
    keys.every((key) => [undefined, '', summary[key as string]].includes(err[key])) &&
    !err.toJSON &&
    !lineage(err).some(hasHook)
  );
}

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
