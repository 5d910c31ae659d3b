import { isError } from '../bounce/system.js';
import { pickCarried } from '../kinds/carried.js';
import { settleable, settledInside } from '../kinds/settled.js';
import type { Rule } from '../types/rule.js';
import { attempt, fieldOf, lineage, readable, type Fields } from '../values.js';
import { maxLinks } from './ask.js';
import { named } from './names.js';
import { checkRule, filterRule, matches } from './rule.js';

/**
 * A predicate that is true if the reason matches `rule`, or anything does that it wraps: in `cause`,
 * in a client's field such as `originalError`, in an AggregateError or in a SuppressedError. It looks
 * at 1,000 values at most, nearest first.
 *
 * @example
 * const [err, user] = await to(loadUser(id), { is: causedBy('network') });
 */
export function causedBy(rule: Rule): (reason: unknown) => boolean {
  const checked = checkRule(rule, 'causedBy');
  // A rule that has nothing to settle can skip the question.
  const canSettle = ([] as unknown[]).concat(checked).some((item) => isAmong(settleable, item));
  return (reason) => {
    // Each value, with the part of the rule that is still open for it. A Map visits what is added
    // during the loop, and each value once, which ends a cycle.
    const links = new Map([[reason, checked]]);
    for (const [link, open] of links) {
      if (matches(open, link, 'causedBy')) return true;
      if (links.size === maxLinks) continue;

      const [judged, settled] = canSettle ? settledInside(link) : [];
      for (const inner of wrappedIn(link)) {
        if (inner == null || links.has(inner) || links.size === maxLinks) continue;
        links.set(inner, settled && inner === judged ? without(checked, settled) : checked);
      }
    }
    return false;
  };
}

/** Whether an item of a rule is one of these predicates, be it given as itself or by name. */
const isAmong = (predicates: unknown[], item: unknown): boolean =>
  predicates.includes(named.get(item) || item);

const without = (rule: Rule, predicates: unknown[]): Rule =>
  filterRule(rule, (item) => !isAmong(predicates, item));

/** A `cause` may be anything. In a client's field, what is no Error is a server's JSON. */
function wrappedIn(link: unknown): unknown[] {
  // A getter that throws must not hide the other fields.
  const fields = attempt(() => carriedBy(link as Fields)) || carriedBy(readable(link));
  // Supabase Functions. The names don't read it, since many errors have a `context` of another kind.
  fields.push(fieldOf(link, 'context'));
  const [cause, ...others] = fields;
  return [cause, ...errorsIn(link), ...others.filter((other) => other && isError(other))];
}

function carriedBy(link: Fields): unknown[] {
  const fields: unknown[] = [];
  pickCarried(link, (inner) => void fields.push(inner));
  return fields;
}

/** Only in these two classes: the `errors` of a validation error are not what caused it. */
function errorsIn(link: unknown): unknown[] {
  // Most errors have none of these, and then the class need not be asked.
  if (['errors', 'error', 'suppressed'].every((key) => fieldOf(link, key) === undefined)) return [];
  const names = attempt(() => lineage(link).map((holder) => fieldOf(holder, 'name'))) || [];
  if (names.includes('SuppressedError')) {
    return [fieldOf(link, 'error'), fieldOf(link, 'suppressed')];
  }
  const errors = names.includes('AggregateError') && fieldOf(link, 'errors');
  const length = Math.min(attempt(() => Number(fieldOf(errors, 'length'))) || 0, maxLinks);
  return Array.from({ length }, (_, index) => fieldOf(errors, index));
}
