// What the code does with an error at one place where it reads it.

import { ancestorsOf, destinationOf, isDiscarded, isFunction, pathOf } from '../syntax.js';
import type { Node } from '../syntax.js';
import { isAssertion } from './examiners.js';

/**
 * Whether a read helps to decide the way of an `if`, a loop, a `switch`, a `?:` or `err && stop()`.
 * It does not count inside an assertion, nor in an `if` that only asserts.
 */
export function isBranchedOn(read: Node): boolean {
  const path = [read, ...ancestorsOf(read)];
  const end = path.findIndex(
    (node) => isFunction(node) || /(Statement|Declaration)$/.test(node.type),
  );
  const around = path.slice(1, end + 1);
  return (
    !around.some(onlyAsserts) && around.some((parent, at) => decides(path[at] as Node, parent))
  );
}

function decides(node: Node, parent: Node): boolean {
  if (parent.type === 'LogicalExpression') return parent.left === node && isDiscarded(parent);
  return parent.type === 'SwitchStatement' || ('test' in parent && parent.test === node);
}

function onlyAsserts(node: Node): boolean {
  switch (node.type) {
    case 'IfStatement':
      return [node.consequent, node.alternate].every((code) => !code || onlyAsserts(code));
    case 'BlockStatement':
      return node.body.length > 0 && node.body.every(onlyAsserts);
    case 'ExpressionStatement':
      return onlyAsserts(node.expression);
    default:
      return node.type === 'CallExpression' && isAssertion(node);
  }
}

/** `throw err`, or `Promise.reject(err)`. */
export function isThrown(read: Node): boolean {
  const { taker } = destinationOf(read);
  return taker.type === 'ThrowStatement' || pathOf(taker) === 'Promise.reject';
}
