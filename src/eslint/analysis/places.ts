// What the place of a use of the result says about it.

import { destinationOf, endsIn, keeperOf, pathOf, type Node } from '../syntax.js';
import { Calls, CallsAt, type CallsOf } from './calls.js';
import { isPattern } from './halves.js';

/** `row.id` throws before an `err` beside it is reached. */
export function isDereferenced(use: Node): boolean {
  const { value, taker } = destinationOf(use);
  return taker.type === 'MemberExpression' && taker.object === value && !taker.optional;
}

/** Whether the use throws on `undefined`: `row.id`, `row()`, `{ id } = row`, `[...rows]` and the like. */
export function crashes(use: Node): boolean {
  const { value, taker } = destinationOf(use);
  return (
    isDereferenced(use) ||
    isPattern(keeperOf(use)) ||
    taker.type === 'ForOfStatement' ||
    (taker.type === 'CallExpression' && taker.callee === value && !taker.optional) ||
    (taker.type === 'CallExpression' &&
      /^Object\.(entries|keys|values)$/.test(pathOf(taker.callee))) ||
    (taker.type === 'BinaryExpression' && taker.operator === 'in' && taker.right === value) ||
    (taker.type === 'SpreadElement' && taker.parent.type !== 'ObjectExpression')
  );
}

/** As in `if (row)`, `if (row?.ok)`, `if (row && …)` and `if (row !== undefined)`. */
export function testsPresence(node: Node): boolean {
  const { taker } = destinationOf(node);
  const narrows =
    'operator' in taker
      ? /^(&&|!==?)$/.test(taker.operator)
      : taker.type === 'MemberExpression' && taker.optional;
  return narrows ? testsPresence(taker) : taker.type === 'IfStatement';
}

/** The whole expression that `node` is part of, and if that is the test of an `if`, its branches. */
export function extentOf(node: Node): Node {
  const parent = node.parent as Node;
  if (parent.type === 'IfStatement') return parent;
  return /Statement$|^Program$/.test(parent.type) ? node : extentOf(parent);
}

/** Whether an extent decides if a loop goes on, as in `if (state === 'done') break`. */
export const decidesToRetry = (extent: Node): boolean =>
  extent.type === 'IfStatement'
    ? [extent.consequent, extent.alternate].some((branch) => endsIn(branch, /^(Break|Return)/))
    : /^(DoWhile|For|While)Statement$/.test((extent.parent as Node).type);

/**
 * For the statement of an extent, the calls whose error is handed on beside it, as in
 * `setUser(user); setError(err)`: by a later statement, with only calls and assignments between.
 */
export function handedOnBeside(readWithin: CallsOf): CallsOf {
  const beside = new CallsAt();
  const blocks = new Set<Node>();
  return ({ parent }) => {
    const statement = parent as Node;
    const block = statement.parent as Node;
    if (handsOn(statement) && !blocks.has(block)) {
      blocks.add(block);
      let calls = Calls.none;
      for (const sibling of [...statementsOf(block)].reverse()) {
        calls = handsOn(sibling) ? calls.plus(readWithin(sibling)) : Calls.none;
        beside.add(sibling, calls);
      }
    }
    return beside.at(statement);
  };
}

/** `err && stop()` is a check, not a handing on. */
const handsOn = (statement: Node): boolean =>
  statement.type === 'ExpressionStatement' &&
  !/^(Logical|Conditional)/.test(statement.expression.type);

const statementsOf = (block: Node): Node[] =>
  block.type === 'SwitchCase'
    ? block.consequent
    : 'body' in block && Array.isArray(block.body)
      ? block.body
      : [];
