// A promise that is taken for its tuple, and a tuple that is taken for its result.

import { halvesOf } from '../analysis/halves.js';
import { destinationOf, keeperOf, keyOf, onlyWriteOf, targetOf, variableOf } from '../syntax.js';
import type { Node, SourceCode } from '../syntax.js';

/** An expression itself, and the reads of a variable that is never given anything else. */
export function appearancesOf(node: Node, sourceCode: SourceCode): Node[] {
  const keeper = keeperOf(node);
  const variable = keeper?.type === 'Identifier' ? variableOf(keeper, sourceCode) : undefined;
  const reads =
    variable && onlyWriteOf(variable) ? variable.references.filter((use) => use.isRead()) : [];
  return [node, ...reads.map(({ identifier }) => identifier)];
}

export function isIndexed(node: Node): boolean {
  const { taker } = destinationOf(node);
  if (taker.type === 'MemberExpression') return !!halvesOf(node);
  const target = targetOf(taker);
  return target?.type === 'ObjectPattern'
    ? target.properties.some(isNotOnPromise)
    : target?.type === 'ArrayPattern';
}

/** `error` in `const { error } = to(p)`, as against `then`. */
function isNotOnPromise(part: Node): boolean {
  const key = part.type === 'Property' && keyOf(part);
  return !!key && !(key in Promise.prototype);
}

/** What makes no sense for an array: `total > 0`, `total * 2`, `state === 'done'`, `user.name`. */
export function isUsedAsResult(node: Node): boolean {
  const { value, taker } = destinationOf(node);
  if (taker.type === 'MemberExpression') {
    const key = taker.object === value && keyOf(taker);
    // Chai gives every object a `should`.
    return !!key && !/^(\d+|should)$/.test(key) && !(key in []);
  }
  if (taker.type !== 'BinaryExpression') return false;

  const other = taker.left === value ? taker.right : taker.left;
  const literal = other.type === 'Literal' ? other.value : null;
  if (taker.operator === '+') return typeof literal === 'number';
  return /^[=!]=/.test(taker.operator) ? literal !== null : !/^in/.test(taker.operator);
}
