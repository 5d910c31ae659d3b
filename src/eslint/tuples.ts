// Where the tuple of a call goes. Wherever it is not understood, it counts as handed on.

import type { TSESTree } from '@typescript-eslint/utils';
import { halvesOf, skipsError } from './halves.js';
import type { Problem } from './problems.js';
import {
  destinationOf,
  isAsync,
  isDiscarded,
  keyOf,
  ownerOf,
  targetOf,
  type Node,
} from './syntax.js';
import { judgeHalves, type File } from './variables.js';

export function judgeCall(
  call: TSESTree.CallExpression,
  givesPromise: boolean,
  file: File,
): Problem | undefined {
  const { taker } = destinationOf(call);
  // A runner such as co or redux-saga sends the tuple back. An async generator has none.
  const yielded = givesPromise && taker.type === 'YieldExpression' && !isAsync(ownerOf(taker));
  const awaited = yielded || taker.type === 'AwaitExpression';

  if (givesPromise && !awaited && targetOf(taker)?.type === 'ArrayPattern') {
    return { node: call, messageId: 'missingAwait' };
  }
  if (returnsNoError(call)) return undefined;

  const tuple = awaited ? taker : call;
  if (isDiscarded(tuple)) return yielded ? undefined : { node: call, messageId: 'discarded' };
  return givesPromise && !awaited ? undefined : judgeTuple(tuple, file);
}

function judgeTuple(tuple: Node, file: File): Problem | undefined {
  const { taker } = destinationOf(tuple);
  // The value of an assignment is the tuple again.
  if (taker.type === 'AssignmentExpression' && !isDiscarded(taker)) return undefined;

  const target = targetOf(taker);
  if (skipsError(tuple)) return { node: target ?? taker, messageId: 'skipped' };
  return target && judgeHalves(taker, halvesOf(target), file);
}

/** Whether the call says `is: []`, so that `err` is always null. */
function returnsNoError({ arguments: [, options] }: TSESTree.CallExpression): boolean {
  return (
    options?.type === 'ObjectExpression' &&
    options.properties.some(
      (option) =>
        option.type === 'Property' &&
        keyOf(option) === 'is' &&
        option.value.type === 'ArrayExpression' &&
        option.value.elements.length === 0,
    )
  );
}
