// A call that can't return an error, so that nobody has to take one.

import type { TSESTree } from '@typescript-eslint/utils';
import { fieldOf, spellingOf, typeAt } from '../analysis/types.js';
import { keyOf, type SourceCode } from '../syntax.js';

export const returnsNoError = (call: TSESTree.CallExpression, sourceCode: SourceCode): boolean =>
  writesEmptyRule(call) || hasOnlyNull(call, sourceCode);

/** Whether the call says `is: []`. */
function writesEmptyRule({ arguments: [, options] }: TSESTree.CallExpression): boolean {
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

/** Whether its tuple is `[null, result]` alone, as when `is: []` is an instance's. */
function hasOnlyNull(call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  const typed = typeAt(call, sourceCode);
  const tuple = typed?.checker.getAwaitedType(typed.type);
  const error = typed && tuple && !tuple.isUnion() && fieldOf({ ...typed, type: tuple }, '0');
  return !!error && spellingOf(error) === 'null';
}
