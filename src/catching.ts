// Bounce's helpers for `catch` blocks.

import { abandon } from './logging/console.js';
import { decorate } from './errors/decorate.js';
import { checkKeys, misuse } from './misuse.js';
import { subscribe } from './operation.js';
import { checkRule, matches } from './rules/rule.js';
import type { Background, CatchHelper } from './types/catching.js';
import { isObject, isRecord } from './values.js';

/** Throws `reason` if it matches `rule`. With no rule, everything matches. */
export const rethrow = ((reason: unknown, rule?: unknown, options?: unknown) =>
  handleNow(reason, 'rethrow', rule, options)) as CatchHelper;

/** Throws `reason` unless it matches `rule`. With no rule, everything matches. */
export const ignore = ((reason: unknown, rule?: unknown, options?: unknown) =>
  handleNow(reason, 'ignore', rule, options)) as CatchHelper;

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
    return subscribe(operation, () => undefined, compileHandler(action, rule, options));
  } catch (badArguments) {
    abandon(operation);
    return Promise.reject(badArguments);
  }
}) as Background;

function handleNow(reason: unknown, action: string, rule: unknown, options: unknown): unknown {
  let handle;
  try {
    handle = compileHandler(action, rule, options);
  } catch (badArguments) {
    // The caller is in a `catch` block, so the reason would be lost unless this error carried it.
    throw decorate(badArguments, { suppressed: reason });
  }
  return handle(reason);
}

/** Checks the arguments, and gives what is to be done with a failure. */
function compileHandler(action: unknown, rule: unknown, options: unknown) {
  if (action !== 'rethrow' && action !== 'ignore') {
    throw misuse('action', action, "'rethrow' or 'ignore'");
  }
  // As in Bounce, a falsy rule or option is an absent one.
  const checked = checkRule(rule || 'any', 'rule');
  const given = checkKeys(options ?? {}, ['override', 'decorate', 'return'], 'decorate');
  const { override, decorate: context, return: returns } = given;
  if (override && !isObject(override)) throw misuse('override', override, 'an error');
  if (context && !isRecord(context)) throw misuse('decorate', context, 'an object');
  if (returns && returns !== true) throw misuse('return', returns, 'true or false');

  return (reason: unknown): unknown => {
    if (matches(checked, reason, 'rule') !== (action === 'rethrow')) return undefined;
    const chosen = override || reason;
    const err = context ? decorate(chosen, context) : chosen;
    if (returns) return err;
    throw err;
  };
}
