// What the code right around an expression is sure to do, if the value of the expression is known.
// Where nothing is sure, on-failure.ts guesses, and can-it-crash/passage.ts gives up.

import type { TSESTree } from '@typescript-eslint/utils';
import { isUndefined, type Node } from '../syntax.js';

/** A value such as that of `err.code`. What a test of it decides is not known. */
export const unknown = Symbol();

export interface Effect {
  /** The value that goes further out. */
  value: unknown;
  /** The code that runs because of the operand's value, and the code that doesn't. */
  taken?: Node | null;
  skipped?: Node | null;
}

/** The effect of `taker` if its `operand` has `value`. Gives nothing if that is not sure. */
export function effectOf(taker: Node, operand: Node, value: unknown): Effect | undefined {
  if (taker.type === 'UnaryExpression' && taker.operator === '!') {
    return { value: value === unknown ? unknown : !value };
  }
  if (value === unknown) return undefined;
  if (isNullTest(taker)) return { value: compare(taker, operand, value) };
  if (taker.type === 'LogicalExpression') {
    const goesOn = { '&&': value, '||': !value, '??': value == null }[taker.operator];
    return goesOn ? { value, taken: taker.right } : { value, skipped: taker.right };
  }
  if (isBranching(taker)) {
    const { consequent, alternate } = taker;
    const [taken, skipped] = value ? [consequent, alternate] : [alternate, consequent];
    return { value: unknown, taken, skipped };
  }
}

export const isBranching = (
  node: Node,
): node is TSESTree.IfStatement | TSESTree.ConditionalExpression =>
  node.type === 'IfStatement' || node.type === 'ConditionalExpression';

const isNullTest = (node: Node): node is TSESTree.BinaryExpression =>
  node.type === 'BinaryExpression' &&
  /^[=!]=/.test(node.operator) &&
  [node.left, node.right].some(
    (side) => isUndefined(side) || (side.type === 'Literal' && side.raw === 'null'),
  );

/** Anything that is not a literal is taken to differ from `value`. */
export function compare(
  { operator, left, right }: TSESTree.BinaryExpression,
  operand: Node,
  value: unknown,
): boolean {
  const other = left === operand ? right : left;
  const namesUndefined = other.type === 'Identifier' && other.name === 'undefined';
  const literal = other.type === 'Literal' ? other.value : namesUndefined ? undefined : other;
  const equal = operator.length === 3 ? value === literal : (value ?? null) === (literal ?? null);
  return operator.startsWith('=') ? equal : !equal;
}
