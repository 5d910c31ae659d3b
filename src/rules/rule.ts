// A rule is checked at the call, and matched only if there is a failure. In both steps, `option` is
// what to call the rule in an error message.

import { isInstance } from '../kinds/realms.js';
import { misuse } from '../misuse.js';
import type { Predicate, Rule, Signal } from '../types/rule.js';
import { attempt, hasOwn } from '../values.js';
import { ask } from './ask.js';
import { isClass } from './classes.js';
import { named } from './names.js';
import { agrees, checkShape, isPlainObject } from './objects.js';
import { isSignal, matchesSignal } from './signals.js';

/** Throws unless `rule` is one. Gives a copy, which later changes to the rule don't reach. */
export function checkRule(rule: unknown, option: string): Rule {
  // Spreading turns a hole into `undefined`, which `map` would skip.
  return (
    Array.isArray(rule)
      ? [...(rule as unknown[])].map((item) => checkSingle(item, option))
      : checkSingle(rule, option)
  ) as Rule;
}

function checkSingle(rule: unknown, option: string): unknown {
  if (typeof rule === 'function' || (typeof rule === 'string' && hasOwn(named, rule))) return rule;
  if (isPlainObject(rule)) return checkShape(rule, option);
  if (isSignal(rule)) return rule;

  const names = Object.keys(named).join(', ');
  const rules = `a rule name (${names}), a class, a predicate, a plain object or a flat array of these`;
  throw misuse(option, rule, option === 'rethrow' ? `'unmatched' or ${rules}` : rules);
}

/** Whether `reason` matches a rule that `checkRule` gave. */
export function matches(rule: Rule, reason: unknown, option: string): boolean {
  if (typeof rule === 'string') return named[rule](reason);
  if (typeof rule === 'function') {
    return isClass(rule) ? isInstance(reason, rule) : ask(rule as Predicate, reason, option);
  }
  if (Array.isArray(rule)) return rule.some((item: Rule) => matches(item, reason, option));
  // A getter of the reason may throw, and then it does not match.
  return !!attempt(() =>
    isPlainObject(rule) ? agrees(reason, rule) : matchesSignal(rule as unknown as Signal, reason),
  );
}
