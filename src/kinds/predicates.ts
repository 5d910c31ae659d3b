// The predicates that go by tables. They never throw, whatever the reason does when it is read.

import { isBoom, isError } from '../bounce/system.js';
import { attempt } from '../values.js';
import { cluesOf } from './disguises.js';
import { calledOff, isMistake, lostConnection, ranOutOfTime } from './evidence.js';

/** The rule `'network'`: a connection that could not be made or was cut. Not an HTTP status. */
export const isNetwork = (reason: unknown): boolean =>
  !!attempt(() => lostConnection(cluesOf(reason)));

/** The rule `'abort'`: an operation that was called off, by a signal or a client's own means. */
export const isAbort = (reason: unknown): boolean => !!attempt(() => calledOff(cluesOf(reason)));

/** The rule `'timeout'`: an operation that ran out of time, by a signal or a client's own limit. */
export const isTimeout = (reason: unknown): boolean =>
  !!attempt(() => ranOutOfTime(cluesOf(reason)));

/**
 * The rule `'bug'`: a mistake in the program. That is a system error, unless it reports the outside
 * world, as a network failure, a SyntaxError, a URIError and an invalid URL or date do.
 */
export const isBug = (reason: unknown): boolean =>
  !!attempt(() => {
    const clues = cluesOf(reason);
    return isMistake(clues) && isError(clues.err) && !isBoom(reason);
  });
