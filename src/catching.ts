// Bounce's helpers for `catch` blocks.

import { abandon } from './logging/console.js';
import { decorate } from './errors/decorate.js';
import { checkKeys, misuse } from './misuse.js';
import { subscribe } from './operation.js';
import { checkRule, matches } from './rules/rule.js';
import type { Background, CatchHelper } from './types/catching.js';
import type { Rule } from './types/rule.js';
import { isObject, isRecord, type Fields } from './values.js';

/** Throws `reason` if it matches `rule`. With no rule, everything matches. */
export const rethrow = ((reason: unknown, rule?: unknown, options?: unknown) =>
  handleNow(reason, true, rule, options)) as CatchHelper;

/** Throws `reason` unless it matches `rule`. With no rule, everything matches. */
export const ignore = ((reason: unknown, rule?: unknown, options?: unknown) =>
  handleNow(reason, false, rule, options)) as CatchHelper;

/**
 * Awaits a promise, a function or a value, and hands a failure to `rethrow` or `ignore`. By
 * default it rethrows system errors and drops the rest.
 */
export const background = ((
  operation: unknown,
  action: unknown = 'rethrow',
  rule: unknown = 'system',
  options?: unknown,
) => {
  try {
    if (action !== 'rethrow' && action !== 'ignore') {
      throw misuse('action', action, "'rethrow' or 'ignore'");
    }
    const checked = checkRuleOrAny(rule);
    const given = checkOptions(options);
    const onFailure = (reason: unknown): unknown =>
      handle(reason, action === 'rethrow', checked, given);
    return subscribe(operation, nothing, onFailure);
  } catch (badArguments) {
    abandon(operation);
    return Promise.reject(badArguments);
  }
}) as Background;

const nothing = (): undefined => undefined;

function handleNow(reason: unknown, ifMatched: boolean, rule: unknown, options: unknown): unknown {
  let checked, given;
  try {
    checked = checkRuleOrAny(rule);
    given = checkOptions(options);
  } catch (badArguments) {
    // The caller is in a `catch` block, so the reason would be lost unless this error carried it.
    throw decorate(badArguments, { suppressed: reason });
  }
  return handle(reason, ifMatched, checked, given);
}

/** As in Bounce, a falsy rule is an absent one. So is a falsy option. */
const checkRuleOrAny = (rule: unknown): Rule => checkRule(rule || 'any', 'rule');

const noOptions: Fields = {};
const optionNames = ['override', 'decorate', 'return'];

/** Gives a copy, which later changes to the options don't reach. */
function checkOptions(options: unknown): Fields {
  if (options == null) return noOptions;
  const {
    override,
    decorate: context,
    return: returns,
  } = checkKeys(options, optionNames, 'decorate');
  if (override && !isObject(override)) throw misuse('override', override, 'an error');
  if (context && !isRecord(context)) throw misuse('decorate', context, 'an object');
  if (returns && returns !== true) throw misuse('return', returns, 'true or false');
  return { override, context, returns };
}

/** Throws or returns the error if the rule's answer is `ifMatched`. */
function handle(reason: unknown, ifMatched: boolean, rule: Rule, options: Fields): unknown {
  if (matches(rule, reason, 'rule') !== ifMatched) return undefined;
  const chosen = options.override || reason;
  const err = options.context ? decorate(chosen, options.context) : chosen;
  if (options.returns) return err;
  throw err;
}
