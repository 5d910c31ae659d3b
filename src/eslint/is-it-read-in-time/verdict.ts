// Is the error read in time: before it is overwritten, and before the result is used?

import type { Problem } from '../problems.js';
import type { Identifier, Node, SourceCode } from '../syntax.js';
import { isPattern, nameOf } from '../where-does-it-go/halves.js';
import type { Assignment } from '../where-does-it-go/tuple.js';
import { CallsAt, indexOfLast, nthCall, type Calls } from './calls.js';
import { findErrorReads, type Followed } from './error-reads.js';
import type { Flow, FlowAt } from './flow.js';
import { findResultUses } from './result-uses.js';
import { errorVariable, variableNamed, type Variable } from './variables.js';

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

function follow(list: Assignment[], flow: Flow, sourceCode: SourceCode): Followed {
  const assignments = new CallsAt();
  const errors = new CallsAt<Variable>();
  const results = new CallsAt<Variable>();
  let whole = 0n;
  for (const [index, { node, error, result }] of list.entries()) {
    const call = nthCall(index);
    const resultName = nameOf(result);
    const resultVariable = resultName && variableNamed(resultName, sourceCode);
    assignments.add(node, call);
    errors.add(variableNamed(error, sourceCode) as Variable, call);
    if (resultVariable) results.add(resultVariable, call);
    if (result === error) whole |= call;
  }
  return { flow, sourceCode, assignments, errors, results, whole };
}

function judge(list: Assignment[], followed: Followed): Problem[] {
  const { flow, assignments } = followed;
  const { reads, losses, copies, mentioned } = findErrorReads(followed);
  const { looks: asGood, risks } = findResultUses(followed, reads);

  // A step is at fault only if no path to it looks at the error.
  const looks = reads.plus(asGood);
  const ends = losses.plus(assignments);
  const unseen = flow.spread(assignments, looks.plus(ends));
  const seen = flow.spread(
    looks.narrow((step) => unseen.at(step)),
    ends,
  );
  const blind = (step: Node): Calls => unseen.at(step) & ~seen.at(step) & ~looks.at(step);

  // Two `if`s may exclude each other, so a write counts only if it is sure to follow the call.
  const bypassed = flow.spread(new CallsAt(), assignments, assignments.all());
  const follows = (step: Node): Calls => ~bypassed.at(step) | assignments.at(step);

  const read = reads.all();
  const replaced = mentioned & losses.all() & ~copies.all();
  const overwritten = ends.narrow((step) => blind(step) & follows(step)).all();
  const copyOf = firstOfEach(copies);
  const earlyUseOf = firstOfEach(risks.narrow(blind));

  return list.flatMap(({ error, result }, index): Problem[] => {
    const call = nthCall(index);
    const name: Identifier = copyOf.get(index) ?? error;
    const data = { error: name === result ? `${name.name}[0]` : name.name };
    if (!(call & read)) {
      return [{ node: name, messageId: call & replaced ? 'overwritten' : 'unread', data }];
    }
    if (call & overwritten) return [{ node: name, messageId: 'overwritten', data }];

    const early = isPattern(result) ? result : earlyUseOf.get(index);
    return early ? [{ node: early, messageId: 'usedEarly', data }] : [];
  });
}

/** For the index of each call, the first node in the source that has it. */
function firstOfEach<Key extends Node>(nodes: CallsAt<Key>): Map<number, Key> {
  const first = new Map<number, Key>();
  let done = 0n;
  for (const [node, calls] of [...nodes].sort(([a], [b]) => a.range[0] - b.range[0])) {
    while (calls & ~done) {
      const index = indexOfLast(calls & ~done);
      first.set(index, node);
      done |= nthCall(index);
    }
  }
  return first;
}
