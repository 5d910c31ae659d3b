// A tuple that is taken apart in the order of wrappers that give the value first.

import { isBranchedOn, isThrown } from '../analysis/branches.js';
import { halvesIn, nameOf } from '../analysis/halves.js';
import { variableNamed, type Variable } from '../analysis/variables.js';
import type { Node, SourceCode } from '../syntax.js';

/** A word that may name a failure. A result can be an error too, as in `[loadErr, error]`. */
const failureWords = [
  /^(_|e|er|ex|exc)$/,
  /^(err|fail|abort|cancel|reject|refus|crash|throw)/,
  /(err|errors?|exceptions?|failures?)$/,
  /^(bug|caught|cause|fatal|fault|issue|oops|outage|panic|problem|reason|trouble|warning)s?$/,
  /^(bad|conflict|denied|duplicate|forbidden|invalid|missing|no|not|offline|timed|timeout)$/,
];

/** `[data, error]`: only the second half is named like an error. */
export function isSwapped(pattern: Node | undefined): boolean {
  const [first, second] = (halvesIn(pattern) ?? []).map((half) => nameOf(half)?.name);
  return isErrorName(second) && !!first && !mayNameFailure(first);
}

/**
 * `[, error]`, if the code branches on that name or throws it. A result is tested as often as an
 * error is, so only a throw lets a looser name count.
 */
export function skipsToError(pattern: Node | undefined, sourceCode: SourceCode): boolean {
  const [first, second] = halvesIn(pattern) ?? [];
  const half = !first && nameOf(second);
  const variable = half && variableNamed(half, sourceCode);
  if (!variable) return false;

  const isError =
    verdicts.get(variable) ??
    ((isErrorName(half.name) && variable.reads.some(isBranchedOn)) ||
      (mayNameFailure(half.name) && variable.reads.some(isThrown)));
  verdicts.set(variable, isError);
  return isError;
}

/** Many calls may share one variable. To look at its reads for each would take quadratic time. */
const verdicts = new WeakMap<Variable, boolean>();

const isErrorName = (name?: string): boolean => name === 'err' || name === 'error';

const mayNameFailure = (name: string): boolean =>
  wordsOf(name).some((word) => failureWords.some((pattern) => pattern.test(word)));

/** `load` and `err` for `loadErr`, `load_err` and `LOAD_ERR2`. With no word, it is a blank like `_`. */
const wordsOf = (name: string): string[] =>
  name
    .replace(/[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, '$& ')
    .toLowerCase()
    .match(/[a-z]+/g) ?? ['_'];
