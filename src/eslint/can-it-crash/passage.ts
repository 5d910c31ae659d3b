// How a failure passes one read of the error or the result. After a failure the error is truthy and
// the result is `undefined`, so this evaluates outwards from the read as far as that decides.

import type { TSESTree } from '@typescript-eslint/utils';
import { compare } from '../analysis/on-failure.js';
import { destinationOf, pathOf, type Node } from '../syntax.js';
import { isLog } from './logs.js';

export interface Passage {
  /** The code that runs because of the failure, and the code that doesn't. */
  taken: Node[];
  skipped: Node[];
  /**
   * Where the value ends up: in a statement, or in a call or an assignment that may stop the failure.
   * There is none if it goes anywhere else.
   */
  end?: Node;
}

/** Something made from the read, such as `err.code`. What a test of it decides is not known. */
const derived = Symbol();

const carriers =
  /^((Array|Await|Binary|Member|Object)Expression|Property|SpreadElement|TemplateLiteral|JSX.*)$/;
const ends =
  /^((Call|New|Assignment)Expression|VariableDeclarator|(Expression|Return|Throw)Statement)$/;

export function passageOf(read: Node, valueOnFailure: unknown): Passage {
  const passage: Passage = { taken: [], skipped: [] };

  function decide(taken: Node | null, skipped: Node | null): void {
    if (taken) passage.taken.push(taken);
    if (skipped) passage.skipped.push(skipped);
  }

  function endOf(node: Node, value: unknown): Node | undefined {
    const { value: operand, taker } = destinationOf(node);
    const isKnown = value !== derived;

    if (taker.type === 'UnaryExpression' && taker.operator === '!') {
      return endOf(taker, isKnown ? !value : derived);
    }
    if (isKnown && isNullTest(taker)) return endOf(taker, compare(taker, operand, value));
    if (isKnown && taker.type === 'LogicalExpression') {
      const goesOn = { '&&': value, '||': !value, '??': value == null }[taker.operator];
      decide(goesOn ? taker.right : null, goesOn ? null : taker.right);
      return endOf(taker, value);
    }
    if (isKnown && (taker.type === 'IfStatement' || taker.type === 'ConditionalExpression')) {
      const { consequent, alternate } = taker;
      decide(value ? consequent : alternate, value ? alternate : consequent);
      return taker.type === 'IfStatement' ? taker : endOf(taker, derived);
    }
    // `rows?.at(rows.length - 1)` skips the rest of its chain.
    if (value === undefined && 'optional' in taker && taker.optional) return undefined;
    // `err.message ?? 'failed'` decides nothing but its own value.
    if (taker.type === 'LogicalExpression' && taker.right.type === 'Literal')
      return endOf(taker, derived);
    if (isLog(taker)) passage.taken.push(taker);
    if (isLog(taker) || carriers.test(taker.type)) return endOf(taker, derived);
    return ends.test(taker.type) ? taker : undefined;
  }

  passage.end = endOf(read, valueOnFailure);
  return passage;
}

const isNullTest = (node: Node): node is TSESTree.BinaryExpression =>
  node.type === 'BinaryExpression' &&
  /^[=!]=/.test(node.operator) &&
  [node.left, node.right].some(
    (side) => pathOf(side) === 'undefined' || (side.type === 'Literal' && side.raw === 'null'),
  );
