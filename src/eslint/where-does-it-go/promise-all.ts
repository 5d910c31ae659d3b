// A tuple that comes back through `Promise.all`.

import { destinationOf, keeperOf, pathOf, type Node } from '../syntax.js';
import { isPattern } from './halves.js';

/** The pattern that takes a call's tuple apart: `[, a]` in `[[, a]] = await Promise.all([to(p)])`. */
export function patternInPromiseAll(call: Node): Node | undefined {
  const { value, taker: list } = destinationOf(call);
  if (list.type !== 'ArrayExpression') return undefined;

  const all = destinationOf(list).taker;
  if (all.type !== 'CallExpression' || pathOf(all.callee) !== 'Promise.all') return undefined;

  const waiting = destinationOf(all).taker;
  const patterns = waiting.type === 'AwaitExpression' ? keeperOf(waiting) : undefined;
  if (patterns?.type !== 'ArrayPattern') return undefined;

  // After a spread, the place of the tuple is not known.
  const index = list.elements.findIndex((item) => item === value || item?.type === 'SpreadElement');
  const pattern = (list.elements[index] === value && patterns.elements[index]) || undefined;
  return isPattern(pattern) ? pattern : undefined;
}
