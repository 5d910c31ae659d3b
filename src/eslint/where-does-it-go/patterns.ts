// A tuple that is taken apart further on: in a `then` callback, or after `Promise.all`.

import { isPattern } from '../analysis/halves.js';
import { destinationOf, isFunction, keeperOf, keyOf, pathOf, type Node } from '../syntax.js';

/** `[, a]` in `to(p).then(([, a]) => …)`, and in `[[, a]] = await Promise.all([to(p)])`. */
export function laterPatternOf(call: Node): Node | undefined {
  const pattern = receiverOf(call) ?? receiverInPromiseAll(call);
  return isPattern(pattern) ? pattern : undefined;
}

/** The name or pattern that gets the value of a promise. */
function receiverOf(promise: Node): Node | undefined {
  const { taker } = destinationOf(promise);
  if (taker.type === 'AwaitExpression') return keeperOf(taker);
  if (taker.type !== 'MemberExpression' || keyOf(taker) !== 'then') return undefined;

  const then = destinationOf(taker).taker;
  const callback = then.type === 'CallExpression' && then.arguments[0];
  return callback && isFunction(callback) ? callback.params[0] : undefined;
}

function receiverInPromiseAll(call: Node): Node | undefined {
  const { value, taker: list } = destinationOf(call);
  if (list.type !== 'ArrayExpression') return undefined;

  const all = destinationOf(list).taker;
  if (all.type !== 'CallExpression' || pathOf(all.callee) !== 'Promise.all') return undefined;

  const patterns = receiverOf(all);
  if (patterns?.type !== 'ArrayPattern') return undefined;

  // After a spread, the place of the tuple is not known.
  const index = list.elements.findIndex((item) => item === value || item?.type === 'SpreadElement');
  return (list.elements[index] === value && patterns.elements[index]) || undefined;
}
