// A tuple that is taken apart or dropped further on: in a `then` callback, or after `Promise.all`.

import { isPattern } from '../analysis/halves.js';
import { destinationOf, isDiscarded, isFunction, keeperOf, keyOf } from '../syntax.js';
import { ownerOf, pathOf, type Node } from '../syntax.js';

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

/** As in `await Promise.all([to(a), to(b)]);` and `await Promise.allSettled(ids.map(…));`. */
export function isDiscardedByAll(tuple: Node): boolean {
  const list = listOf(tuple);
  const all = list && destinationOf(list).taker;
  if (all?.type !== 'CallExpression' || !/^Promise\.all(Settled)?$/.test(pathOf(all))) return false;
  const { taker } = destinationOf(all);
  return isDiscarded(taker.type === 'AwaitExpression' ? taker : all);
}

/** The array that has an item: a literal, or a call of `map` whose callback returns the item. */
function listOf(item: Node): Node | undefined {
  const { taker } = destinationOf(item);
  if (taker.type === 'ArrayExpression') return taker;

  const mapper = taker.type === 'ReturnStatement' ? ownerOf(taker) : taker;
  const map = isFunction(mapper) && mapper.parent;
  if (!map || map.type !== 'CallExpression' || !pathOf(map).endsWith('.map')) return undefined;
  return map.parent.type === 'SpreadElement' ? listOf(map.parent) : map;
}
