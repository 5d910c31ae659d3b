import { abandon } from './logging/console.js';
import { addContext } from './errors/context.js';
import { toError } from './errors/to-error.js';
import { fieldsOf, putAll } from './fields.js';
import { isBug } from './kinds/predicates.js';
import { callLogger } from './logging/log.js';
import { misuse } from './misuse.js';
import { subscribe } from './operation.js';
import { applyOptions, initialSettings, strictSettings, type Settings } from './options.js';
import { matches } from './rules/rule.js';
import { singlesOut } from './rules/singles-out.js';
import type { Result } from './types/result.js';
import type { Rule } from './types/rule.js';
import type { To } from './types/signatures.js';
import { isThenable } from './values.js';

/**
 * Awaits an operation as `[err, result]`. By default only system errors, such as a `TypeError`,
 * come back as `err`; any other failure is logged and replaced by `defaults`.
 */
export const to: To = /* @__PURE__ */ createTo(initialSettings);

/**
 * `to` with safer defaults for an app. Every failure but a bug comes back as `err`, and a bug is
 * thrown. What `is` misses is thrown too, unless there are `defaults` to replace it. With `defaults`
 * and no `is`, every failure but a bug is logged and replaced.
 *
 * If `is` names a class that is not built into the language, or a `code`, a failure that matches it
 * comes back even if it looks like a bug. A `rethrow` of your own is asked first, and adds to the
 * rule for bugs. Only `rethrow: []` and `rethrow: 'unmatched'` switch that off.
 */
export const strict: To<{ strict: true }> = /* @__PURE__ */ createTo(strictSettings);

const succeed = (value: unknown): Result<unknown> => [null, value];

/** The fate of a failure: the first line that applies decides. `entry` is our outermost frame. */
function fail(reason: unknown, settings: Settings, entry: Function): Result<unknown> {
  const { defaults, rethrow } = settings;
  const mayReplace = !settings.strict || defaults !== undefined;
  const is = settings.is || (mayReplace ? nothing : 'any');

  if (rethrow && rethrow !== 'unmatched' && matches(rethrow, reason, 'rethrow')) throw reason;
  if (throwsBugs(settings) && isBug(reason) && !singlesOut(is, reason)) throw reason;
  if (matches(is, reason, 'is')) return returned(errOf(reason, settings, entry), settings);
  if (rethrow === 'unmatched' || !mayReplace) throw reason;
  if (settings.log) callLogger(settings.log, errOf(reason, settings, entry));
  return [null, defaults];
}

const nothing: Rule = [];

/** Only `rethrow: []` and `rethrow: 'unmatched'` switch off the rule that `strict` has for bugs. */
const throwsBugs = ({ strict, rethrow }: Settings): boolean =>
  strict && rethrow !== 'unmatched' && !(Array.isArray(rethrow) && rethrow.length === 0);

const errOf = (reason: unknown, { errorExt }: Settings, entry: Function): Error =>
  addContext(toError(reason, entry), errorExt);

/**
 * With `{ defaults: cache[key] }` and no `is`, the caller means to go on and may not look at `err`. If
 * the default is `undefined` after all, `strict` returns the failure, so it is logged too.
 */
function returned(err: Error, { is, namesDefaults, log }: Settings): Result<unknown> {
  if (!is && namesDefaults && log) callLogger(log, err);
  return [err, undefined];
}

function failWith(settings: Settings): (reason: unknown) => Result<unknown> {
  return function onFailure(reason) {
    return fail(reason, settings, onFailure);
  };
}

function createTo(base: Settings): To {
  // All calls without options share this handler, so they allocate only their promise.
  const failWithBase = failWith(base);

  function to(operation: unknown, options?: unknown): Promise<Result<unknown>> {
    try {
      const onFailure =
        options === undefined ? failWithBase : failWith(applyOptions(base, options));
      return subscribe(operation, succeed, onFailure);
    } catch (badOptions) {
      abandon(operation);
      return Promise.reject(badOptions);
    }
  }

  const sync = (fn: unknown, options?: unknown): Result<unknown> => {
    const settings = applyOptions(base, options);
    if (typeof fn !== 'function') throw notSynchronous(fn);

    let value: unknown;
    try {
      value = (fn as () => unknown)();
    } catch (reason) {
      return fail(reason, settings, sync);
    }
    if (isThenable(value)) throw notSynchronous(value);
    return succeed(value);
  };
  to.sync = sync;

  to.create = (options?: unknown): To => {
    const settings = applyOptions(base, options);
    // Copy the context now, so that later changes to it don't reach the instance.
    const errorExt = settings.errorExt.map((ext) => putAll({}, fieldsOf([ext])));
    return createTo(Object.assign({}, settings, { errorExt }));
  };

  return to as To;
}

function notSynchronous(value: unknown): TypeError {
  abandon(value);
  return misuse('fn', value, 'a synchronous function in to.sync (for a promise, use await to(…))');
}
