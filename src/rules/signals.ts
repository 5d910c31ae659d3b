import { messageAsThrown, stemsFrom } from '../errors/originals.js';
import { unwrap } from '../kinds/disguises.js';
import { isAbort } from '../kinds/predicates.js';
import type { Signal } from '../types/rule.js';
import { attempt, fieldOf, isPlainObject, tagOf } from '../values.js';

/** A global that only workerd has. */
declare const WebSocketPair: unknown;

/** Goes by the members, so that polyfills and the signals of other realms count. */
export const isSignal = (rule: unknown): rule is Signal =>
  fieldOf(rule, 'aborted') !== undefined && !!fieldOf(rule, 'addEventListener');

/** Whether the signal has aborted, and the failure is its doing. */
export function matchesSignal(signal: Signal, reason: unknown): boolean {
  if (!signal.aborted) return false;

  const why = signal.reason;
  if (why !== undefined && stemsFrom(reason, why)) return true;

  const err = unwrap(reason) as Error;
  // The signals of React Native and of older browsers have no `reason`.
  if (why === undefined) return isAbort(err);
  return (
    [err, fieldOf(err, 'cause')].some((value) => stemsFrom(value, why)) ||
    (isAbort(err) && dropsReason(err, signal)) ||
    // workerd's `fetch` fails with a new error that has only the words of the reason.
    (typeof WebSocketPair === 'function' && err.message === (fieldOf(why, 'message') || why))
  );
}

/** Whether an abort is a client's own, which does not say what signal it came from. */
function dropsReason(err: Error, signal: Signal): boolean {
  const cause = fieldOf(err, 'cause');
  // An error that looks like the reason of a bare `abort()` is the reason of another signal.
  const bare = attempt(() => (signal.constructor as typeof AbortSignal).abort().reason as unknown);
  return (
    // got 14 gives `{}` where it has no cause.
    (cause === undefined || (isPlainObject(cause) && Object.keys(cause).length === 0)) &&
    (tagOf(err) !== tagOf(bare) || messageAsThrown(err) !== (bare as Error).message)
  );
}
