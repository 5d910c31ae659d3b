// How a tuple is taken apart.

import { destinationOf, keyOf, targetOf, type Node } from './syntax.js';

/** What takes the error and what takes the result. A name that takes the whole tuple is both. */
export type Halves = [error: Node | undefined, result: Node | undefined];

export function halvesOf(target: Node): Halves {
  if (target.type === 'ArrayPattern') {
    return [target.elements[0] ?? undefined, target.elements[1] ?? undefined];
  }
  if (target.type !== 'ObjectPattern') return [target, target];

  // A rest element or a computed key may take either half, so it is not looked into.
  const half = (key: string): Node | undefined => {
    for (const part of target.properties) {
      if (part.type === 'RestElement' || keyOf(part) === undefined) return part;
      if (keyOf(part) === key) return part.value;
    }
  };
  return [half('0'), half('1')];
}

/** Whether this is the tuple in `tuple[1]` or in `const [, result] = tuple`. */
export function skipsError(tuple: Node): boolean {
  const { taker } = destinationOf(tuple);
  if (taker.type === 'MemberExpression') return keyOf(taker) === '1';
  const target = targetOf(taker);
  return !!target && !halvesOf(target)[0];
}
