// Is the operation something that `to` does not wait for? Then it succeeds at once.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Problem } from '../problems.js';
import { childrenOf, isAsync, isFunction } from '../syntax.js';
import type { Node, SourceCode } from '../syntax.js';
import { isAsyncMap } from './async-map.js';
import { verdictByType } from './types.js';

export function findUnawaited(
  { arguments: [operation] }: TSESTree.CallExpression,
  sourceCode: SourceCode,
): Problem[] {
  // The type of a spread is that of its items, and an `await` has a report of its own.
  if (!operation || /^(Spread|Await)/.test(operation.type)) return [];
  const values =
    isFunction(operation) && !operation.generator
      ? returnedBy(operation.body, sourceCode)
      : [operation];

  return values.flatMap((node): Problem[] => {
    const bySyntax = {
      kind: isAsyncMap(node) ? ('promises' as const) : undefined,
      isReturned: false,
    };
    const { kind, isReturned } = verdictByType(node, node === operation, sourceCode) ?? bySyntax;
    // A promise of an Observable or of a stream is a result like any other.
    const isPromised = node !== operation && isAsync(operation) && kind !== 'promises';
    return kind && !isPromised ? [{ node, messageId: kind, isReturned }] : [];
  });
}

function returnedBy(body: Node, sourceCode: SourceCode): Node[] {
  const returnedIn = (node: Node): Node[] =>
    node.type === 'ReturnStatement'
      ? childrenOf(node, sourceCode)
      : childrenOf(node, sourceCode)
          .filter(({ type }) => /Statement$|^(CatchClause|SwitchCase)$/.test(type))
          .flatMap(returnedIn);
  return body.type === 'BlockStatement' ? returnedIn(body) : [body];
}
