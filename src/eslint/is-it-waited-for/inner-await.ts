// Does the operation of a call get to `to` at all?

import type { TSESTree } from '@typescript-eslint/utils';
import type { Problem } from '../problems.js';
import { isWrapper, type Node } from '../syntax.js';

/** `to(await load())` and `to((await fetch(url)).json())` throw before `to` is called. */
export function findInnerAwait({ arguments: [operation] }: TSESTree.CallExpression): Problem[] {
  const start = operation && startOf(operation);
  return start?.type === 'AwaitExpression' ? [{ node: start, messageId: 'innerAwait' }] : [];
}

/** What a chain of members and calls begins with. Its arguments are not the operation. */
function startOf(node: Node): Node {
  if (isWrapper(node)) return startOf(node.expression);
  if (node.type === 'CallExpression') return startOf(node.callee);
  return node.type === 'MemberExpression' ? startOf(node.object) : node;
}
