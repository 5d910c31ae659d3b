import { abandon } from '../console.js';
import { define } from '../fields.js';
import type { Predicate } from '../types/rule.js';
import { isThenable } from '../values.js';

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
    throw Object.is(thrown, reason) ? reason : define(fault('threw'), 'cause', thrown, false);
  }
  if (!isThenable(answer)) return !!answer;
  abandon(answer);
  throw fault('returned a promise; it must be synchronous');
}
