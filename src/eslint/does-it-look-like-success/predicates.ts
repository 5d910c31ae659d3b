// Is a predicate narrow, by its code? Only if it is made of the tests that are recognised here.

import type { TSESTree } from '@typescript-eslint/utils';
import { isUndefined, pathOf, unwrapped, type Node } from '../syntax.js';

/** As in `codes.includes(reason.code)` and `/duplicate/.test(reason.message)`. */
const searches = /\.(includes|startsWith|endsWith|test)$/;

/** `isClass` judges the right side of an `instanceof`. */
export function isNarrowPredicate(body: Node, isClass: (node: Node) => boolean): boolean {
  function isNarrowTest(test: Node): boolean {
    const node = unwrapped(test);
    if (node.type === 'LogicalExpression') {
      const sides = [node.left, node.right];
      return node.operator === '&&' ? sides.some(isNarrowTest) : sides.every(isNarrowTest);
    }
    if (node.type === 'Literal') return !node.value;
    if (node.type === 'CallExpression') return searches.test(pathOf(node));
    if (node.type !== 'BinaryExpression') return false;
    return node.operator === 'instanceof' ? isClass(node.right) : comparesWithValue(node);
  }

  /** An `if` may do anything after a narrow test, and after any other it may only answer narrowly. */
  function isNarrowStep(step: Node): boolean {
    if (step.type === 'BlockStatement') return step.body.every(isNarrowStep);
    if (step.type === 'ReturnStatement') return !step.argument || isNarrowTest(step.argument);
    if (step.type !== 'IfStatement') return step.type === 'VariableDeclaration';
    const { test, consequent, alternate } = step;
    return (
      (isNarrowTest(test) || isNarrowStep(consequent)) && (!alternate || isNarrowStep(alternate))
    );
  }

  return body.type === 'BlockStatement' ? isNarrowStep(body) : isNarrowTest(body);
}

/**
 * As in `reason.code === 'P2002'` and `reason === signal.reason`. Nearly every failure passes
 * `isBug(reason) === false`, `typeof reason === 'object'` and `reason.code === undefined`.
 */
function comparesWithValue({ operator, left, right }: TSESTree.BinaryExpression): boolean {
  const sides = [left, right].map(unwrapped);
  const has = (type: string): boolean => sides.some((side) => side.type === type);
  if (!/^(===?|[<>]=?)$/.test(operator) || has('UnaryExpression')) return false;

  const literal = sides.find((side) => side.type === 'Literal');
  if (literal?.value === true) return has('MemberExpression');
  if (literal) return /string|number/.test(typeof literal.value);
  return !has('CallExpression') && sides.every((side) => !!pathOf(side) && !isUndefined(side));
}
