import { abandon } from '../logging/console.js';
import { define } from '../fields.js';
import type { Predicate } from '../types/rule.js';
import { fieldOf, isThenable } from '../values.js';

/** How many values a search inside a reason looks at. The limit also ends a cycle. */
export const maxLinks = 1000;

/** Calls a predicate. It is the caller's code and may fail, and the reason must outlive that. */
export function ask(predicate: Predicate, reason: unknown, option: string): boolean {
  const fault = (what: string): TypeError =>
    Object.assign(new TypeError(`await-bounce: a predicate in \`${option}\` ${what}`), {
      suppressed: reason,
    });

  let answer: unknown;
  try {
    answer = predicate(reason);
  } catch (thrown) {
    // Next's `unstable_rethrow` throws the redirect that it finds, be it the reason or a cause.
    throw isInChain(thrown, reason) ? thrown : define(fault('threw'), 'cause', thrown, false);
  }
  if (!isThenable(answer)) return !!answer;
  abandon(answer);
  throw fault('returned a promise; it must be synchronous');
}

/** Whether `value` is `link`, or is in its chain of `cause`. `null` and `undefined` are no cause. */
function isInChain(value: unknown, link: unknown, count = 1): boolean {
  if (Object.is(value, link)) return true;
  const cause = fieldOf(link, 'cause');
  return cause != null && count < maxLinks && isInChain(value, cause, count + 1);
}
