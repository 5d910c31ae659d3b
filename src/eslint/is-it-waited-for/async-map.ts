// Without types, is this an array's `map` with an async callback? Bluebird's promises and
// neverthrow's ResultAsync have a `map` too, which gives a thenable.

import type { TSESTree } from '@typescript-eslint/utils';
import { isAsync, isWrapper, pathOf, type Node } from '../syntax.js';

const namedLikeThenable = /(^|\.)(Bluebird|Promise|ResultAsync|then|\w+(Async|Promise))\./i;

/** Calls that give an array, whatever comes before them. */
const makesArray =
  /^(Array(\.from|\.of)?|(Object|Reflect)\.(entries|keys|values|ownKeys))$|\.(split|toReversed|toSorted|toSpliced)$/;

/** Methods that give an array if they are called on one. */
const keepsArray = /\.(concat|fill|filter|flat|flatMap|map|reverse|slice|sort|splice|with)$/;

export function isAsyncMap(node: Node): boolean {
  if (isWrapper(node)) return isAsyncMap(node.expression);
  if (node.type !== 'CallExpression') return false;
  const path = pathOf(node.callee);
  const [mapper] = node.arguments;
  return (
    /\.(map|flatMap)$/.test(path) &&
    !namedLikeThenable.test(path) &&
    !mayGiveThenable(node) &&
    !!mapper &&
    isAsync(mapper) &&
    !(mapper as TSESTree.FunctionExpression).generator
  );
}

/** Whether a chain of array methods begins with some other call, as in `User.findAll().map(…)`. */
function mayGiveThenable(node: Node): boolean {
  if (isWrapper(node)) return mayGiveThenable(node.expression);
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  if (makesArray.test(pathOf(callee))) return false;
  const isArrayMethod = callee.type === 'MemberExpression' && keepsArray.test(pathOf(callee));
  return !isArrayMethod || mayGiveThenable(callee.object);
}
