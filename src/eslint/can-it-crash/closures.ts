// A closure may run at any time once it is made, and the flow does not show when.

import type { Analysis } from '../analysis/analyze.js';
import { Calls, CallsAt, type CallsOf } from '../analysis/calls.js';
import { answerOf, isAssertion } from '../analysis/examiners.js';
import { crashes } from '../analysis/places.js';
import { ancestorsOf, destinationOf, isFunction, ownerOf, type Node } from '../syntax.js';

/**
 * Gives for a step the calls whose result a closure may have replaced or checked by then.
 *
 *     await refill((more) => { rows = more; });
 *     const check = () => ensure(rows);
 */
export function mendedByClosures({ flow, owner, resultUses }: Analysis, skips: CallsOf): CallsOf {
  const mentions = new CallsAt();
  for (const [{ reads, writes }, calls] of resultUses.holders) {
    // In `if (!err) refill(…)`, a failure never makes the closure.
    for (const write of writes) mentions.add(write, calls.except(skips(write)));
    for (const read of reads.filter(mayCheck)) mentions.add(read, calls);
  }

  const made = new CallsAt();
  let always = Calls.none;
  for (const [mention, calls] of mentions) {
    const closure = closureAround(mention, owner);
    if (!closure) continue;
    // A declaration is hoisted. A test shows that the author has thought of a missing result.
    if (!isFunction(closure) || isTest(mention)) always = always.plus(calls);
    else made.add(closure, calls);
  }
  return flow.spread(made, new CallsAt(), always).at;
}

/** `() => rows.length` checks nothing, unless a `try` makes it a check. */
const mayCheck = (read: Node): boolean =>
  !crashes(read) || ancestorsOf(read).some(({ type }) => type === 'TryStatement');

/** The outermost function or class member around `node`, but within `owner`. */
function closureAround(node: Node, owner: Node): Node | undefined {
  if (node.type === 'Program' || ownerOf(node) === owner) return undefined;
  return closureAround(ownerOf(node), owner) ?? ownerOf(node);
}

/** As in `!rows`, `rows ? …`, `rows?.length` and `Array.isArray(rows)`. */
function isTest(mention: Node): boolean {
  if (mention.type !== 'Identifier') return false;
  const { taker } = destinationOf(mention);
  if (taker.type === 'CallExpression') return isAssertion(taker) || answerOf(taker) !== undefined;
  return 'operator' in taker || 'test' in taker || ('optional' in taker && !!taker.optional);
}
