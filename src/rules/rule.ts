import { abandon } from '../console.js';
import { misuse } from '../misuse.js';
import { isInstance } from '../kinds/realms.js';
import type { Predicate, RuleName } from '../types/rule.js';
import { isThenable } from '../values.js';
import { isClass } from './classes.js';
import { isAbort, isBoom, isBug, isNetwork, isSystem, isTimeout } from '../kinds/predicates.js';
import { compileShape, isPlainObject } from './objects.js';

export type Matcher = (reason: unknown) => boolean;

const named: Record<RuleName, Matcher> = {
  system: isSystem,
  boom: isBoom,
  network: isNetwork,
  bug: isBug,
  abort: isAbort,
  timeout: isTimeout,
  any: () => true,
};

/**
 * Checks a rule and turns it into a function, which later changes to the rule don't reach.
 * `option` names the rule in errors, and `alsoAllowed` is what else that option takes.
 */
export function compileRule(rule: unknown, option: string, alsoAllowed = ''): Matcher {
  if (!Array.isArray(rule)) return compileSingle(rule, option, alsoAllowed);
  const matchers = Array.from(rule, (item) => compileSingle(item, option, alsoAllowed));
  return (reason) => matchers.some((matches) => matches(reason));
}

function compileSingle(rule: unknown, option: string, alsoAllowed: string): Matcher {
  if (typeof rule === 'string' && Object.hasOwn(named, rule)) return named[rule as RuleName];
  if (typeof rule === 'function') {
    return (reason) =>
      isClass(rule) ? isInstance(reason, rule) : askPredicate(rule as Predicate, reason, option);
  }
  if (isPlainObject(rule)) return compileShape(rule, option);

  const names = Object.keys(named).join(', ');
  const rules = `a rule name (${names}), a class, a predicate, a plain object or a flat array of these`;
  throw misuse(option, rule, alsoAllowed + rules);
}

/** A predicate is the caller's code and may fail. The reason must outlive that. */
function askPredicate(predicate: Predicate, reason: unknown, option: string): boolean {
  const fault = (what: string, details?: ErrorOptions): TypeError =>
    Object.assign(new TypeError(`await-bounce: a predicate in \`${option}\` ${what}`, details), {
      suppressed: reason,
    });

  let answer: unknown;
  try {
    answer = predicate(reason);
  } catch (cause) {
    throw Object.is(cause, reason) ? reason : fault('threw', { cause });
  }
  if (!isThenable(answer)) return !!answer;
  abandon(answer);
  throw fault('returned a promise; it must be synchronous');
}
