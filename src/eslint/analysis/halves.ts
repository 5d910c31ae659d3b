// How a tuple is taken apart.

import { destinationOf, keeperOf, keyOf, type Identifier, type Node } from '../syntax.js';

/** What takes the error and what takes the result. */
export type Halves = [error: Node | undefined, result: Node | undefined];

/**
 * The halves of `tuple[0]`, of `tuple[1]` and of `const [err, row] = tuple`. Gives nothing if the
 * tuple is not taken apart where it stands.
 */
export function halvesOf(tuple: Node): Halves | undefined {
  const { value, taker } = destinationOf(tuple);
  if (taker.type === 'MemberExpression' && taker.object === value) {
    const key = keyOf(taker);
    return key === '0' ? [taker, undefined] : key === '1' ? [undefined, taker] : undefined;
  }

  return halvesIn(keeperOf(tuple));
}

export function halvesIn(pattern: Node | undefined): Halves | undefined {
  if (pattern?.type === 'ArrayPattern') {
    return [pattern.elements[0] ?? undefined, pattern.elements[1] ?? undefined];
  }
  if (pattern?.type !== 'ObjectPattern') return undefined;

  // A rest element or a computed key may take either half, so it is not looked into.
  const half = (key: string): Node | undefined => {
    for (const part of pattern.properties) {
      if (part.type === 'RestElement' || keyOf(part) === undefined) return part;
      if (keyOf(part) === key) return part.value;
    }
  };
  return [half('0'), half('1')];
}

/** The name that a half goes to: `err` in `[err]`, in `[err = null]` and in `err = tuple[0]`. */
export function nameOf(half: Node | undefined): Identifier | undefined {
  const target =
    half?.type === 'MemberExpression'
      ? keeperOf(half)
      : half?.type === 'AssignmentPattern'
        ? half.left
        : half;
  return target?.type === 'Identifier' ? target : undefined;
}

export const isPattern = (node: Node | undefined): boolean =>
  node?.type === 'ArrayPattern' || node?.type === 'ObjectPattern';
