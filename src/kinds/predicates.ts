// A predicate is a type guard only if its `false` also says something about the type. Were
// `isSystem` one, the compiler would take any other Error for `never`.

import { safely } from '../values.js';
import * as bounce from './bounce.js';
import { isInstance } from './realms.js';
import { reportsBadUrl, reportsLostConnection } from './wordings.js';

/** Whether `reason` is an Error of any realm, a DOMException included. */
export const isError = /* @__PURE__ */ safely(bounce.isError) as (
  reason: unknown,
) => reason is Error;

/**
 * The rule `'system'`: an EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError
 * or failed assertion, unless Boom has wrapped it. A failed `fetch` is one: see `isBug`.
 */
export const isSystem: (reason: unknown) => boolean = /* @__PURE__ */ safely(bounce.isSystem);

/** The rule `'boom'`: an error that Boom has made or wrapped. */
export const isBoom: (reason: unknown) => boolean = /* @__PURE__ */ safely(bounce.isBoom);

/** The rule `'network'`: a connection that could not be made or was cut. Not an HTTP status. */
export const isNetwork: (reason: unknown) => boolean =
  /* @__PURE__ */ errorThat(reportsLostConnection);

/** The rule `'abort'`: an error named `AbortError`. */
export const isAbort: (reason: unknown) => boolean = /* @__PURE__ */ errorThat(
  (err) => err.name === 'AbortError',
);

/** The rule `'timeout'`: an error named `TimeoutError`, as from `AbortSignal.timeout`. */
export const isTimeout: (reason: unknown) => boolean = /* @__PURE__ */ errorThat(
  (err) => err.name === 'TimeoutError',
);

const isBadUrl = /* @__PURE__ */ errorThat(reportsBadUrl);

/**
 * The rule `'bug'`: a system error that does not report the outside world, as a network failure,
 * a SyntaxError, a URIError and an invalid URL do.
 */
export const isBug = (reason: unknown): boolean =>
  isSystem(reason) &&
  !isNetwork(reason) &&
  !isBadUrl(reason) &&
  !isInstance(reason, SyntaxError) &&
  !isInstance(reason, URIError);

function errorThat(test: (err: Error) => boolean): (reason: unknown) => boolean {
  return safely((reason) => isError(reason) && test(reason));
}
