import { consoleLogger } from './console.js';
import { checkKeys, misuse } from './misuse.js';
import { isSystem } from './kinds/predicates.js';
import { compileRule, type Matcher } from './rules/rule.js';
import type { Logger } from './types/options.js';
import { isRecord, type Fields } from './values.js';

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
