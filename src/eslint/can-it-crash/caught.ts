// A use that throws is no crash if the code around it expects that.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Analysis } from '../analysis/analyze.js';
import { CallsAt, enclosing } from '../analysis/calls.js';
import { ancestorsOf, endsIn, pathOf, type Node } from '../syntax.js';

/**
 * The throwing uses in a `try` that begins after the call. One around the call too is there for any
 * failure, and would get a TypeError in place of the real one.
 *
 *     try { return rows.length; } catch { return 0; }
 */
export function caughtUses({ assignments }: Analysis, throwing: CallsAt): CallsAt {
  const madeWithin = enclosing(assignments);
  const caught = new CallsAt();
  for (const [use, calls] of throwing) {
    const block = ancestorsOf(use).find(isForgiven);
    if (block) caught.add(use, calls.except(madeWithin(block)));
  }
  return caught;
}

/** Whether what a block throws goes no further than its `try` statement. */
function isForgiven(block: Node): boolean {
  const statement = block.parent;
  if (statement?.type !== 'TryStatement' || statement.block !== block) return false;
  const { handler, finalizer } = statement;
  return (!!handler && !throwsAgain(handler)) || endsIn(finalizer, /^Return/);
}

/** As in `catch (bug) { close(); throw bug; }`, where no branch can leave before the `throw`. */
function throwsAgain({ param, body: { body } }: TSESTree.CatchClause): boolean {
  const last = body.find(({ type }) => type !== 'ExpressionStatement');
  return last?.type === 'ThrowStatement' && !!param && pathOf(last.argument) === pathOf(param);
}
