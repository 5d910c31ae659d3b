// Only the main entry takes rules. To await-to-js and the drop-in, `{ is: [] }` would be context.

import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceCode } from '../syntax.js';
import { recognizeCallees } from './callee.js';
import { mainEntry, onlyFrom } from './modules.js';

/** Gives a test for a call of the main entry's `to` that has no options yet. */
export function recognizeBareCalls(
  sourceCode: SourceCode,
): (call: TSESTree.CallExpression) => boolean {
  const kindOf = recognizeCallees(sourceCode, { exportsOf: onlyFrom([mainEntry]) });
  // An instance with `rethrow: 'unmatched'` would throw every failure.
  const mayThrowAll = sourceCode.text.includes('unmatched');

  return ({ callee, arguments: [operation, options] }) =>
    !mayThrowAll &&
    kindOf(callee) === 'to' &&
    !!operation &&
    operation.type !== 'SpreadElement' &&
    !options;
}
