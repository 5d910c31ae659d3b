import { consoleLogger } from './logging/console.js';
import { checkKeys, misuse } from './misuse.js';
import { checkRule } from './rules/rule.js';
import type { Logger } from './types/options.js';
import type { Rule } from './types/rule.js';
import { isRecord, type Fields } from './values.js';

/** Options that have been checked and completed. */
export interface Settings {
  /** `strict` starts with none, since its default depends on `defaults`, which may come later. */
  is: Rule | undefined;
  defaults: unknown;
  /** Whether the call or the instance has the key `defaults`, even with `undefined` as its value. */
  namesDefaults: boolean;
  log: Logger | null | false;
  /** An instance's context, then the call's. They are read and merged only on failure. */
  errorExt: object[];
  rethrow: Rule | 'unmatched' | undefined;
  /** Whether a bug is thrown, and a failure replaced only if there are `defaults`. No option sets this. */
  strict: boolean;
}

export const initialSettings: Settings = {
  is: 'system',
  defaults: undefined,
  namesDefaults: false,
  log: consoleLogger,
  errorExt: [],
  rethrow: undefined,
  strict: false,
};

export const strictSettings: Settings = {
  is: undefined,
  defaults: undefined,
  namesDefaults: false,
  log: consoleLogger,
  errorExt: [],
  rethrow: undefined,
  strict: true,
};

const optionNames = ['is', 'defaults', 'log', 'errorExt', 'rethrow'];

/** Checks `options` and lays them over `base`. */
export function applyOptions(base: Settings, options: unknown): Settings {
  // `promises.map(to)` passes an index.
  if (options == null || typeof options === 'number') return base;

  const given = checkKeys(options, optionNames, 'errorExt');
  const { is, defaults = base.defaults, log, errorExt, rethrow } = given;
  return {
    is: is === undefined ? base.is : checkRule(is, 'is'),
    defaults,
    namesDefaults: base.namesDefaults || 'defaults' in given,
    log: log === undefined ? base.log : checkLog(log),
    errorExt: errorExt === undefined ? base.errorExt : withContext(base.errorExt, errorExt),
    rethrow: rethrow === undefined ? base.rethrow : checkRethrow(rethrow),
    strict: base.strict,
  };
}

function checkLog(log: unknown): Settings['log'] {
  if (log === null || log === false) return log;
  if (log === console || log === console.error) return consoleLogger;
  if (typeof log === 'function' || typeof (log as Fields).error === 'function')
    return log as Logger;
  throw misuse('log', log, 'a function, an object with an error method, null or false');
}

function withContext(earlier: object[], errorExt: unknown): object[] {
  if (isRecord(errorExt)) return earlier.length === 0 ? [errorExt] : [...earlier, errorExt];
  throw misuse('errorExt', errorExt, 'an object');
}

const checkRethrow = (rethrow: unknown): Settings['rethrow'] =>
  rethrow === 'unmatched' ? rethrow : checkRule(rethrow, 'rethrow');
