// Which uses of the result are no fault, though they come before the error is read.

import { contains, destinationOf, type Node } from './syntax.js';

/**
 * Whether a use of the result is as good as a look at the error: `send(result, err)`,
 * `if (!result) throw err`, or an `if (result)` that leaves failure to the code below.
 */
export function goesWithError(use: Node, reads: Node[]): boolean {
  if (testsPresence(use)) return true;
  const { value, taker } = destinationOf(use);
  // `result.name` throws before the error is reached.
  if (taker.type === 'MemberExpression' && taker.object === value && !taker.optional) return false;

  const extent = extentOf(use);
  return reads.some((read) => contains(extent, read));
}

/** As in `if (result)`, `if (result?.ok)`, `if (result && …)` and `if (result !== undefined)`. */
function testsPresence(node: Node): boolean {
  const { taker } = destinationOf(node);
  const narrows =
    'operator' in taker
      ? /^(&&|!==?)$/.test(taker.operator)
      : taker.type === 'MemberExpression' && taker.optional;
  return narrows ? testsPresence(taker) : taker.type === 'IfStatement';
}

/** The whole expression that `node` is part of, and if that is the test of an `if`, its branches. */
function extentOf(node: Node): Node {
  const parent = node.parent as Node;
  if (parent.type === 'IfStatement') return parent;
  return /Statement$|^Program$/.test(parent.type) ? node : extentOf(parent);
}
