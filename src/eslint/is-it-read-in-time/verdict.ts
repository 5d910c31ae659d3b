// Is the error read in time: before it is overwritten, and before the result is used?

import { findCrashes } from '../can-it-crash/crashes.js';
import type { Problem } from '../problems.js';
import type { Identifier, Node, SourceCode } from '../syntax.js';
import { isPattern, nameOf } from '../where-does-it-go/halves.js';
import type { Assignment } from '../where-does-it-go/tuple.js';
import { CallsAt, firstOfEach, nthCall, type Calls } from './calls.js';
import { findErrorReads } from './error-reads.js';
import type { Flow, FlowAt } from './flow.js';
import { follow, type Followed } from './followed.js';
import { findResultUses } from './result-uses.js';
import { errorVariable, mayBeMended } from './variables.js';

export function findLateReads(
  assignments: Assignment[],
  flowAt: FlowAt,
  sourceCode: SourceCode,
): Problem[] {
  const byFunction = new Map<Flow, Assignment[]>();
  for (const assignment of assignments) {
    const flow = flowAt(assignment.node);
    if (!flow || !errorVariable(assignment.error, sourceCode)) continue;
    if (!byFunction.has(flow)) byFunction.set(flow, []);
    byFunction.get(flow)?.push(assignment);
  }
  return [...byFunction].flatMap(([flow, list]) => judge(list, follow(list, flow, sourceCode)));
}

function judge(list: Assignment[], followed: Followed): Problem[] {
  const { flow, assignments, sourceCode } = followed;
  const { reads, losses, copies, mentioned } = findErrorReads(followed);
  const resultUses = findResultUses(followed, reads);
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
  const copyOf = firstOfEach(copies);
  const earlyUseOf = firstOfEach(risks.narrow(blind));
  const { crashing, logged } = findCrashes(followed, reads, resultUses);
  const crashOf = firstOfEach(crashing);

  return list.flatMap(({ error, result }, index): Problem[] => {
    const call = nthCall(index);
    const name: Identifier = copyOf.get(index) ?? error;
    const data = { error: name === result ? `${name.name}[0]` : name.name };
    if (!(call & read)) {
      return [{ node: name, messageId: call & replaced ? 'overwritten' : 'unread', data }];
    }
    if (call & overwritten) return [{ node: name, messageId: 'overwritten', data }];

    const early = isPattern(result) ? result : earlyUseOf.get(index);
    if (early) return [{ node: early, messageId: 'usedEarly', data }];

    const crash = crashOf.get(index);
    const isSure = crash && !mayBeMended(nameOf(result) as Identifier, sourceCode);
    return isSure
      ? [{ node: crash, messageId: call & logged ? 'onlyLogged' : 'reached', data }]
      : [];
  });
}
