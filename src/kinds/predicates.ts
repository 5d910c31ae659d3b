// Only `isError` is a type guard. Were `isSystem` one, TypeScript would narrow an Error to `never`
// in its `else` branch.

import { attempt, fieldOf } from '../values.js';
import * as bounce from './bounce.js';
import { badData, badRequests, stackOverflows } from './bugs.js';
import { fetchFailed, lostConnections } from './connections.js';
import { aborts, timeouts } from './interruptions.js';
import { bears } from './marks.js';
import { isInstance } from './realms.js';

/** Whether `reason` is an Error of any realm, a DOMException included. */
export const isError = (reason: unknown): reason is Error =>
  !!attempt(() => bounce.isError(reason));

/**
 * The rule `'system'`: an EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError
 * or failed assertion, unless Boom has wrapped it. A failed `fetch` is one: see `isBug`.
 */
export const isSystem = (reason: unknown): boolean => !!attempt(() => bounce.isSystem(reason));

/** The rule `'boom'`: an error that Boom has made or wrapped. */
export const isBoom = (reason: unknown): boolean => !!attempt(() => bounce.isBoom(reason));

/** The rule `'network'`: a connection that could not be made or was cut. Not an HTTP status. */
export const isNetwork = (reason: unknown): boolean =>
  bears(unwrap(reason), lostConnections) && !hidesMistake(unwrap(reason));

/** The rule `'abort'`: an operation that was called off, by a signal or a client's own means. */
export const isAbort = (reason: unknown): boolean => bears(unwrap(reason), aborts);

/** The rule `'timeout'`: an operation that ran out of time, by a signal or a client's own limit. */
export const isTimeout = (reason: unknown): boolean => ranOutOfTime(unwrap(reason));

/**
 * The rule `'bug'`: a mistake in the program. That is a system error, unless it reports the outside
 * world, as a network failure, a SyntaxError, a URIError and an invalid URL or date do.
 */
export const isBug = (reason: unknown): boolean =>
  !isBoom(reason) && (isBugItself(unwrap(reason)) || hidesMistake(unwrap(reason)));

export const causeOf = (reason: unknown): unknown => fieldOf(reason, 'cause');

/** ofetch puts its FetchError around whatever `fetch` threw. The message tells it from an app's. */
export const unwrap = (reason: unknown): unknown =>
  causeOf(reason) && bears(reason, [{ name: /^FetchError$/, message: /<no response>/ }])
    ? causeOf(reason)
    : reason;

const isBugItself = (err: unknown): boolean =>
  isSystem(err)
    ? ![SyntaxError, URIError].some((type) => isInstance(err, type)) &&
      !bears(err, [...lostConnections, ...badData])
    : bears(err, stackOverflows);

/** How many causes deep a client may put the real failure. The limit also ends a cycle. */
const maxDepth = 4;

/** A client may report a timeout as a lost connection or an abort, with the timeout as its cause. */
const ranOutOfTime = (err: unknown, depth = 0): boolean =>
  bears(err, timeouts) ||
  (depth < maxDepth &&
    bears(err, [...lostConnections, ...aborts]) &&
    ranOutOfTime(causeOf(err), depth + 1));

/** Whether what looks like a lost connection is a request that the caller got wrong. */
function hidesMistake(err: unknown, depth = 0): boolean {
  const cause = causeOf(err);
  return (
    !!cause &&
    depth < maxDepth &&
    bears(err, lostConnections) &&
    (bears(cause, badRequests) ||
      (bears(err, [fetchFailed]) && isBugItself(cause)) ||
      hidesMistake(cause, depth + 1))
  );
}
