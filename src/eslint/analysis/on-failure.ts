// What the code around a use of the result does after a failure, when the result is `undefined`.

import { ancestorsOf, destinationOf, endsIn, isDiscarded, keeperOf } from '../syntax.js';
import type { Identifier, Node } from '../syntax.js';
import { compare, effectOf, isBranching, type Effect } from './effects.js';
import { answerOf, isAssertion } from './examiners.js';

/** The third is a variable that keeps something made from the result, and the value it gets. */
type Outcome = 'goes wrong' | 'harmless' | { name: Identifier; value: unknown };

/** Hears of code that does not run after a failure, such as the body of `if (row)`. */
type Skip = (code: Node) => void;

/** Evaluates outwards from `node`, which has `value`, as far as that value decides anything. */
export function onFailure(node: Node, value: unknown, skip: Skip): Outcome {
  const { value: operand, taker } = destinationOf(node);

  if (isOptionalOn(taker, operand)) {
    const chain = ancestorsOf(taker).find(({ type }) => type === 'ChainExpression');
    return onFailure(chain as Node, undefined, skip);
  }
  if (taker.type === 'WhileStatement' || taker.type === 'SwitchStatement') {
    if (!value || taker.type === 'SwitchStatement') skip(taker);
    return 'harmless';
  }
  if (endsHarmlessly(taker, operand, value)) return 'harmless';

  const effect = effectOf(taker, operand, value) ?? likelyEffectOf(taker, operand, value);
  if (!effect) return outcomeOfUse(node, value);
  if (effect.skipped) skip(effect.skipped);
  if (!isBranching(taker)) return onFailure(taker, effect.value, skip);
  // `if (!row) return` only examines the result, but it leaves with the error unread.
  return endsIn(effect.taken, /^(Return|Throw|Continue)/) ? 'goes wrong' : 'harmless';
}

/** As in `void rows`, `expect(rows)`, and `rows ?? []`, which supplies a value of its own. */
const endsHarmlessly = (taker: Node, operand: Node, value: unknown): boolean =>
  (taker.type === 'UnaryExpression' && taker.operator === 'void') ||
  (taker.type === 'CallExpression' && taker.callee !== operand && isAssertion(taker)) ||
  (taker.type === 'LogicalExpression' && taker.operator !== '&&' && !value);

/** A guess is enough to tell a test such as `state === 'done'` or `isUser(row)` from a use. */
function likelyEffectOf(taker: Node, operand: Node, value: unknown): Effect | undefined {
  switch (taker.type) {
    case 'AwaitExpression':
      return { value };
    case 'UnaryExpression':
      return taker.operator === 'typeof' ? { value: typeof value } : undefined;
    case 'BinaryExpression':
      if (/^[=!]=/.test(taker.operator)) return { value: compare(taker, operand, value) };
      return /^([<>]=?|instanceof)$/.test(taker.operator) ? { value: false } : undefined;
    case 'CallExpression': {
      const answer = taker.callee === operand ? undefined : answerOf(taker);
      return answer === undefined ? undefined : { value: answer };
    }
  }
}

/** `const first = rows?.at(0)` is followed. A bare `const list = rows` hands the result on. */
function outcomeOfUse(node: Node, value: unknown): Outcome {
  const keeper = keeperOf(node);
  if (keeper?.type === 'Identifier' && node.type !== 'Identifier') return { name: keeper, value };
  return value === undefined && !isDiscarded(node) ? 'goes wrong' : 'harmless';
}

/** Whether `node` is `operand?.key` or `operand?.()`. */
const isOptionalOn = (node: Node, operand: Node): boolean =>
  (node.type === 'MemberExpression' && node.optional && node.object === operand) ||
  (node.type === 'CallExpression' && node.optional && node.callee === operand);
