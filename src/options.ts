import { consoleLogger, type Logger } from './log.js';
import { checkKeys, misuse } from './misuse.js';
import { isSystem } from './rules/predicates.js';
import { compileRule, type Matcher, type Rule } from './rules/rule.js';
import { isRecord, type Fields } from './values.js';

/** The options of `to`, `to.sync` and `to.create`. One that is set to `undefined` is absent. */
export interface Options<Defaults = unknown> {
  /**
   * Which failures come back as `err`. Any other is logged and replaced by `defaults`.
   * Use `'any'` to get them all back.
   * @default 'system'
   */
  is?: Rule | undefined;
  /**
   * The result in place of a failure that `is` does not match. It is never called or cloned.
   * @default undefined
   */
  defaults?: Defaults | undefined;
  /**
   * Gets each failure that `defaults` replaces: a function, or an object with an `error` method
   * (pino, winston). `null` or `false` for silence.
   * @default console.error
   */
  log?: Logger | null | false | undefined;
  /**
   * Context for a returned or logged `err`, which gets these fields. If that would overwrite a
   * value of its own, or the error is frozen, `err` is a copy.
   * @default undefined
   */
  errorExt?: object | undefined;
  /**
   * Which failures stay thrown, untouched and not logged. It is asked before `is`.
   * `'unmatched'` means all that `is` does not match.
   * @default undefined
   */
  rethrow?: Rule | 'unmatched' | undefined;
}

/** Options that have been checked and completed. */
export interface Settings {
  is: Matcher;
  defaults: unknown;
  log: Logger | null | false;
  /** An instance's context, then the call's. They are read and merged only on failure. */
  errorExt: object[];
  rethrow: Matcher | 'unmatched' | undefined;
}

export const initialSettings: Settings = {
  is: isSystem,
  defaults: undefined,
  log: consoleLogger,
  errorExt: [],
  rethrow: undefined,
};

const optionNames = ['is', 'defaults', 'log', 'errorExt', 'rethrow'];

/** Checks `options` and lays them over `base`. */
export function applyOptions(base: Settings, options: unknown): Settings {
  // `promises.map(to)` passes an index.
  if (options == null || typeof options === 'number') return base;

  const given = checkKeys(options, optionNames, 'errorExt');
  const { is, defaults = base.defaults, log, errorExt, rethrow } = given;
  return {
    is: is === undefined ? base.is : compileRule(is, 'is'),
    defaults,
    log: log === undefined ? base.log : checkLog(log),
    errorExt: errorExt === undefined ? base.errorExt : [...base.errorExt, checkContext(errorExt)],
    rethrow: rethrow === undefined ? base.rethrow : compileRethrow(rethrow),
  };
}

function checkLog(log: unknown): Settings['log'] {
  if (log === null || log === false) return log;
  if (typeof log === 'function' || typeof (log as Fields).error === 'function') {
    return log as Logger;
  }
  throw misuse('log', log, 'a function, an object with an error method, null or false');
}

function checkContext(errorExt: unknown): object {
  if (isRecord(errorExt)) return errorExt;
  throw misuse('errorExt', errorExt, 'an object');
}

function compileRethrow(rethrow: unknown): Settings['rethrow'] {
  return rethrow === 'unmatched' ? rethrow : compileRule(rethrow, 'rethrow', "'unmatched' or ");
}
