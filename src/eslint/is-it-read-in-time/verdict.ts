// Is the error read in time: before it is overwritten, and before the result is used?

import type { Analysis, Verdict } from '../analysis/analyze.js';
import { CallsAt, firstOfEach, nthCall, type Calls } from '../analysis/calls.js';
import { isPattern } from '../analysis/halves.js';
import type { Node } from '../syntax.js';

export function findLateReads({ flow, assignments, errorReads, resultUses }: Analysis): Verdict {
  const { reads, losses, copies, mentioned } = errorReads;
  const { looks, risks, retried } = resultUses;
  const ends = losses.plus(assignments);
  const blind = flow.bypassing(assignments, reads.plus(looks), ends);

  // Two `if`s may exclude each other, so a write counts only if it is sure to follow the call.
  const bypassed = flow.spread(new CallsAt(), assignments, assignments.all());
  const follows = (step: Node): Calls => ~bypassed.at(step) | assignments.at(step);

  const read = reads.all();
  const replaced = mentioned & losses.all() & ~copies.all();
  // A retry is meant to drop the errors of its earlier turns.
  const retries = (step: Node): Calls => assignments.at(step) & retried;
  const overwritten = ends.narrow((step) => blind(step) & follows(step) & ~retries(step)).all();
  const earlyUseOf = firstOfEach(risks.narrow(blind));

  return ({ index, error, result }) => {
    const call = nthCall(index);
    if (!(call & read))
      return { node: error, messageId: call & replaced ? 'overwritten' : 'unread' };
    if (call & overwritten) return { node: error, messageId: 'overwritten' };

    const early = isPattern(result) ? result : earlyUseOf.get(index);
    return early && { node: early, messageId: 'usedEarly' };
  };
}
