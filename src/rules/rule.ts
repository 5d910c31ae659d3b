// A rule is checked at the call, and matched only if there is a failure. In both steps, `option` is
// what to call the rule in an error message.

import { isInstance } from '../bounce/realms.js';
import { isClass } from '../classes.js';
import { misuse } from '../misuse.js';
import type { Predicate, Rule, Signal } from '../types/rule.js';
import { attempt, isPlainObject } from '../values.js';
import { ask } from './ask.js';
import { named, type Test } from './names.js';
import { agrees, checkShape } from './objects.js';
import { isSignal, matchesSignal } from './signals.js';

/** Throws unless `rule` is one. Gives a copy, which later changes to the rule don't reach. */
export function checkRule(rule: unknown, option: string): Rule {
  if (!Array.isArray(rule)) return checkSingle(rule, option) as Rule;
  // The loop visits a hole, which `map` would skip.
  const items = new Array<unknown>(rule.length);
  for (let index = 0; index < items.length; index++)
    items[index] = checkSingle(rule[index], option);
  return items as Rule;
}

function checkSingle(rule: unknown, option: string): unknown {
  if (typeof rule === 'function' || (typeof rule === 'string' && named.has(rule))) return rule;
  if (isPlainObject(rule)) return checkShape(rule, option);
  if (isSignal(rule)) return rule;
  if (rule === 'unmatched' && option === 'rethrow') {
    throw new TypeError(
      "await-bounce: `rethrow` has 'unmatched' in an array. " +
        'It stands alone, and already throws all that `is` misses',
    );
  }

  const names = [...named.keys()].join(', ');
  const rules = `a rule name (${names}), a class, a predicate, a plain object such as { code: 'ENOENT' }, an AbortSignal or a flat array of these`;
  throw misuse(option, rule, option === 'rethrow' ? `'unmatched' or ${rules}` : rules);
}

/** The items of a list that pass `test`. A single rule counts as a list of one. */
export const filterRule = (rule: Rule, test: (item: unknown) => boolean): Rule =>
  ([] as unknown[]).concat(rule).filter(test) as Rule;

/** Whether `reason` matches a rule that `checkRule` gave. */
export function matches(rule: Rule, reason: unknown, option: string): boolean {
  if (!Array.isArray(rule)) return matchesSingle(rule, reason, option);
  for (const item of rule as Rule[]) if (matchesSingle(item, reason, option)) return true;
  return false;
}

function matchesSingle(rule: Rule, reason: unknown, option: string): boolean {
  if (typeof rule === 'string') return (named.get(rule) as Test)(reason);
  if (typeof rule === 'function') {
    return isClass(rule) ? isInstance(reason, rule) : ask(rule as Predicate, reason, option);
  }
  // A getter of the reason may throw, and then it does not match.
  return !!attempt(() =>
    isPlainObject(rule) ? agrees(reason, rule) : matchesSignal(rule as unknown as Signal, reason),
  );
}
