// What the code around a use of the result does after a failure, when the result is `undefined`.

import type { TSESTree } from '@typescript-eslint/utils';
import { ancestorsOf, destinationOf, endsIn, isDiscarded, keeperOf } from '../syntax.js';
import type { Identifier, Node } from '../syntax.js';
import { answerOf, isAssertion } from './examiners.js';

/** The third is a variable that keeps something made from the result, and the value it gets. */
type Outcome = 'goes wrong' | 'harmless' | { name: Identifier; value: unknown };

/** Hears of code that does not run after a failure, such as the body of `if (row)`. */
type Skip = (code: Node) => void;

/** Evaluates outwards from `node`, which has `value`, as far as that value decides anything. */
export function onFailure(node: Node, value: unknown, skip: Skip): Outcome {
  const { value: operand, taker } = destinationOf(node);
  const goOn = (next: unknown, from: Node = taker): Outcome => onFailure(from, next, skip);

  if (isOptionalOn(taker, operand)) {
    return goOn(
      undefined,
      ancestorsOf(taker).find(({ type }) => type === 'ChainExpression'),
    );
  }
  switch (taker.type) {
    case 'AwaitExpression':
      return goOn(value);
    case 'UnaryExpression':
      if (taker.operator === '!') return goOn(!value);
      if (taker.operator === 'typeof') return goOn(typeof value);
      if (taker.operator === 'void') return 'harmless';
      break;
    case 'BinaryExpression':
      if (/^[=!]=/.test(taker.operator)) return goOn(compare(taker, operand, value));
      if (/^([<>]=?|instanceof)$/.test(taker.operator)) return goOn(false);
      break;
    case 'LogicalExpression':
      // `rows ?? []` and `rows || []` supply a value of their own.
      if (taker.operator !== '&&' && !value) return 'harmless';
      if (taker.operator !== '&&' || !value) skip(taker.right);
      return goOn(value);
    case 'IfStatement':
    case 'ConditionalExpression':
      return branch(taker, !!value, skip);
    case 'WhileStatement':
    case 'SwitchStatement':
      if (!value || taker.type === 'SwitchStatement') skip(taker);
      return 'harmless';
    case 'CallExpression': {
      if (taker.callee === operand) break;
      if (isAssertion(taker)) return 'harmless';
      const answer = answerOf(taker);
      if (answer !== undefined) return goOn(answer);
    }
  }

  // `const first = rows?.at(0)` is followed. A bare `const list = rows` hands the result on.
  const keeper = keeperOf(node);
  if (keeper?.type === 'Identifier' && node.type !== 'Identifier') return { name: keeper, value };
  return value === undefined && !isDiscarded(node) ? 'goes wrong' : 'harmless';
}

/** Whether `node` is `operand?.key` or `operand?.()`. */
const isOptionalOn = (node: Node, operand: Node): boolean =>
  (node.type === 'MemberExpression' && node.optional && node.object === operand) ||
  (node.type === 'CallExpression' && node.optional && node.callee === operand);

/** Anything that is not a literal is taken to differ from `value`. */
export function compare(
  { operator, left, right }: TSESTree.BinaryExpression,
  operand: Node,
  value: unknown,
): boolean {
  const other = left === operand ? right : left;
  const isUndefined = other.type === 'Identifier' && other.name === 'undefined';
  const literal = other.type === 'Literal' ? other.value : isUndefined ? undefined : other;
  const equal = operator.length === 3 ? value === literal : (value ?? null) === (literal ?? null);
  return operator.startsWith('=') ? equal : !equal;
}

/** `if (!row) return` only examines the result, but it leaves with the error unread. */
function branch(
  { consequent, alternate }: TSESTree.IfStatement | TSESTree.ConditionalExpression,
  test: boolean,
  skip: Skip,
): Outcome {
  const [taken, other] = test ? [consequent, alternate] : [alternate, consequent];
  if (other) skip(other);
  return endsIn(taken, /^(Return|Throw|Continue)/) ? 'goes wrong' : 'harmless';
}
