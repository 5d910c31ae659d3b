// Calls that only examine their argument. Without types, names and places have to tell.

import type { TSESTree } from '@typescript-eslint/utils';
import { destinationOf, pathOf, type Node } from '../syntax.js';

const assertions = [
  /(^|\.)(assert|expect|should|invariant)([A-Z.]|$)/, // Jest, Chai, node:assert, Deno
  /^(t|test|tap)\.\w+$/, // AVA, tape, tap
  /^(ok|match|(not|deep|strict|partial)*equal)$/i, // named imports from node:assert
];

export const isAssertion = (call: TSESTree.CallExpression): boolean =>
  assertions.some((pattern) => pattern.test(pathOf(call.callee)));

/** What a predicate says of `undefined`. Gives nothing if the call is not a predicate. */
export function answerOf(call: TSESTree.CallExpression): boolean | undefined {
  const path = pathOf(call.callee);
  if (/(^|\.)is(Empty|Nil|Undefined|NullOr\w+|Nullish)$/.test(path)) return true;
  return /(^|\.)((is|has)([A-Z]\w*)?|Boolean)$/.test(path) || isTested(call) ? false : undefined;
}

/** As in `if (valid(row))`, `if (!valid(row))` and `valid(row) && …`. */
export function isTested(node: Node): boolean {
  const { taker } = destinationOf(node);
  if ('operator' in taker && taker.operator === '||') return isTested(taker);
  return 'operator' in taker ? /^(!|&&)$/.test(taker.operator) : 'test' in taker;
}
