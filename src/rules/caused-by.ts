import type { Rule } from '../types/rule.js';
import { attempt, fieldOf, lineage } from '../values.js';
import { checkRule, matches } from './rule.js';

const maxLinks = 1000;

/**
 * A predicate that is true if the reason matches `rule`, or anything does in its `cause` chain, in
 * an AggregateError or in a SuppressedError. It looks at 1,000 values at most, nearest first.
 *
 * @example
 * const [err, user] = await to(loadUser(id), { is: causedBy('network') });
 */
export function causedBy(rule: Rule): (reason: unknown) => boolean {
  const checked = checkRule(rule, 'causedBy');
  return (reason) => {
    // A Set visits what is added during the loop, and each value once, which ends a cycle.
    const links = new Set([reason]);
    for (const link of links) {
      if (matches(checked, link, 'causedBy')) return true;
      if (links.size === maxLinks) continue;
      for (const inner of [fieldOf(link, 'cause'), ...errorsIn(link)]) {
        if (inner != null && links.size < maxLinks) links.add(inner);
      }
    }
    return false;
  };
}

/** Only in these two classes: the `errors` of a validation error are not what caused it. */
function errorsIn(link: unknown): unknown[] {
  const names = attempt(() => lineage(link).map((holder) => fieldOf(holder, 'name'))) || [];
  if (names.includes('SuppressedError')) {
    return [fieldOf(link, 'error'), fieldOf(link, 'suppressed')];
  }
  const errors = names.includes('AggregateError') && fieldOf(link, 'errors');
  const length = Math.min(attempt(() => Number(fieldOf(errors, 'length'))) || 0, maxLinks);
  return Array.from({ length }, (_, index) => fieldOf(errors, index));
}
