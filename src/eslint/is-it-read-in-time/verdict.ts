// Is the error read in time? The first of these that is true of a call is its problem:
//
// 1. Nothing reads its error.
// 2. Its error is lost before anything has looked at it.
// 3. Its result is used before anything has looked at the error.

import type { Analysis, Verdict } from '../analysis/analyze.js';
import { CallsAt, firstOfEach, type Calls, type CallsOf } from '../analysis/calls.js';
import { isPattern } from '../analysis/halves.js';

export function findLateReads(analysis: Analysis): Verdict {
  const read = analysis.errorReads.reads.all();
  const replaced = replacedBeforeRead(analysis);
  const unseenAt = notLookedAt(analysis);
  const lost = lostUnseen(analysis, unseenAt);
  const earlyUseOf = firstOfEach(analysis.resultUses.risks.among(unseenAt));

  return ({ index, error, result }) => {
    if (!read.has(index)) {
      return { node: error, messageId: replaced.has(index) ? 'overwritten' : 'unread' };
    }
    if (lost.has(index)) return { node: error, messageId: 'overwritten' };

    // `const [err, { id }] = await to(p)` uses the result at once.
    const earlyUse = isPattern(result) ? result : earlyUseOf.get(index);
    return earlyUse && { node: earlyUse, messageId: 'usedEarly' };
  };
}

/**
 * The calls whose variable is read, but maybe only when it holds something else. If nothing reads
 * the error, that is the clearer thing to say.
 *
 *     [err] = await to(a); err = null; if (err) throw err;
 */
function replacedBeforeRead({ errorReads: { mentioned, losses, copies } }: Analysis): Calls {
  return mentioned.among(losses.all()).except(copies.all());
}

/**
 * Gives for a step the calls whose error nothing has looked at on any path to it, as at `show`:
 *
 *     const [err, row] = await to(p); show(row); if (err) throw err;
 */
function notLookedAt(analysis: Analysis): CallsOf {
  const { flow, assignments, errorReads, resultUses } = analysis;
  return flow.bypassing(assignments, errorReads.reads.plus(resultUses.looks), endsOf(analysis));
}

/** The steps at which an error is gone: it is overwritten, or its own call runs again. */
const endsOf = ({ assignments, errorReads }: Analysis): CallsAt =>
  errorReads.losses.plus(assignments);

/**
 * The calls whose error is read on some path, and lost unseen on another.
 *
 *     let [err] = await to(a); if (more) [err] = await to(b); if (err) throw err;
 */
function lostUnseen(analysis: Analysis, unseenAt: CallsOf): Calls {
  return endsOf(analysis)
    .among(unseenAt)
    .except(mayNotFollow(analysis))
    .except(retries(analysis))
    .all();
}

/**
 * Gives for a write the calls that it may not follow at all, since two `if`s can exclude each other.
 *
 *     if (isNew) [err] = await to(a); if (!isNew) [err] = await to(b);
 */
function mayNotFollow({ flow, assignments }: Analysis): CallsOf {
  const notYetMade = flow.spread(new CallsAt(), assignments, assignments.all());
  return (write) => notYetMade.at(write).except(assignments.at(write));
}

/**
 * Gives for a write the calls that it tries again. A retry is meant to drop its earlier errors.
 *
 *     do [err, state] = await to(poll()); while (state !== 'done');
 */
function retries({ assignments, resultUses }: Analysis): CallsOf {
  return (write) => assignments.at(write).among(resultUses.retried);
}
