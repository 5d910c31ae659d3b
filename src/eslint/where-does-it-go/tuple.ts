// Where does the tuple of a call go? Wherever that is not understood, it counts as handed on.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Assignment } from '../analysis/followed.js';
import { halvesIn, halvesOf, nameOf, type Halves } from '../analysis/halves.js';
import type { Problem } from '../problems.js';
import { completionOf, destinationOf, isAsync, isDiscarded, keeperOf, keyOf } from '../syntax.js';
import { isWrapper, ownerOf } from '../syntax.js';
import type { Node, SourceCode } from '../syntax.js';
import { appearancesOf, isIndexed, isUsedAsResult } from './mix-ups.js';
import { isDiscardedByAll, laterPatternOf } from './patterns.js';
import { isSwapped, skipsToError } from './swapped.js';

/**
 * Gives a problem that shows at the call, an assignment to follow further, or nothing. Unless the call
 * `hasError`, its first half may be dropped.
 */
export function followTuple(
  call: TSESTree.CallExpression,
  givesPromise: boolean,
  hasError: boolean,
  sourceCode: SourceCode,
): Problem | Assignment | undefined {
  const { taker } = destinationOf(call);
  // A runner such as co or redux-saga sends the tuple back. An async generator has no runner.
  const yielded = givesPromise && taker.type === 'YieldExpression' && !isAsync(ownerOf(taker));
  const awaited = yielded || taker.type === 'AwaitExpression';
  const isPromise = givesPromise && !awaited;
  const tuple = awaited ? taker : call;
  const appearances = appearancesOf(tuple, sourceCode);

  if (isPromise && appearances.some(isIndexed)) {
    const messageId = taker.type === 'MemberExpression' ? 'indexedPromise' : 'missingAwait';
    return { node: call, messageId };
  }

  const misused = !isPromise && [call, tuple].every(isAlone) && appearances.find(isUsedAsResult);
  if (misused) return { node: misused, messageId: 'usedAsResult' };
  const isGathered = isDiscardedByAll(tuple);
  if (isGathered || isDiscarded(tuple)) {
    return yielded || !hasError ? undefined : { node: call, messageId: 'discarded', isGathered };
  }
  const gathered = laterPatternOf(tuple);
  const swapped = [gathered, ...appearances.map(keeperOf)].find(
    (keeper) => isSwapped(keeper) || (hasError && skipsToError(keeper, sourceCode)),
  );
  if (swapped) return { node: swapped, messageId: 'swapped' };
  if (gathered) return findAssignment(gathered, halvesIn(gathered), hasError);
  return isPromise ? undefined : findAssignment(keeperOf(tuple), halvesOf(tuple), hasError);
}

/** A `keeper` that does not take the tuple apart has both halves. */
function findAssignment(
  keeper: Node | undefined,
  parts: Halves | undefined,
  hasError: boolean,
): Problem | Assignment | undefined {
  const halves = parts ?? (keeper && [keeper, keeper]);
  if (!halves) return undefined;

  const [errorHalf, result] = halves;
  if (!errorHalf) {
    const node = (keeper ?? result) as Node;
    if (hasNamedKeys(keeper)) return { node, messageId: 'braces' };
    return hasError ? { node, messageId: 'skipped' } : undefined;
  }

  const error = nameOf(errorHalf);
  return error && { node: completionOf(error), error, result };
}

/** Whether nothing else can take the place of a value, as it can in `cached ?? value`. */
function isAlone(node: Node): boolean {
  const parent = node.parent as Node;
  return isWrapper(parent) ? isAlone(parent) : destinationOf(node).value === node;
}

/** `{ err, page }`, as against `{ 1: page }`. */
const hasNamedKeys = (pattern: Node | undefined): boolean =>
  pattern?.type === 'ObjectPattern' &&
  pattern.properties.some((part) => keyOf(part as TSESTree.Property) !== '1');
