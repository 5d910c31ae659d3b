// Where the result of each call is used, and which of those uses have to wait for the error.

import { ancestorsOf, type Identifier, type Node } from '../syntax.js';
import { halvesOf, isPattern, nameOf } from '../where-does-it-go/halves.js';
import { CallsAt, enclosedIn, type Calls } from './calls.js';
import type { Followed } from './followed.js';
import { onFailure } from './on-failure.js';
import { crashes, decidesToRetry, extentOf, handedOnBeside } from './places.js';
import { isDereferenced, testsPresence } from './places.js';
import { mayBeMended, variableNamed, writesTo } from './variables.js';

export interface ResultUses {
  /** As good as a look at the error: `done(row, err)`, `if (!row) throw err`, `if (row) …`. */
  looks: CallsAt;
  /** Uses that go wrong if the call has failed. */
  risks: CallsAt;
  /** Uses that throw then. */
  crashing: CallsAt;
  /** All other uses, any of which may be a test of the result. */
  others: CallsAt;
  /** The calls whose result decides whether they are tried again. */
  retried: Calls;
}

export function findResultUses(followed: Followed, errorReads: CallsAt): ResultUses {
  const { flow, sourceCode, assignments, results, whole } = followed;
  const looks = new CallsAt();
  const risks = new CallsAt();
  const crashing = new CallsAt();
  const others = new CallsAt();
  let retried = 0n;
  const skippedOnFailure = new CallsAt();
  const readWithin = new CallsAt();
  errorReads.forEach((calls, read) =>
    ancestorsOf(read).forEach((node) => readWithin.add(node, calls)),
  );
  const handedOn = handedOnBeside(readWithin);

  /** `use` is the result itself or, if `derived`, something that is `value` after a failure. */
  function visit(step: Node, use: Node, calls: Calls, derived?: { value: unknown }): void {
    const extent = extentOf(use);
    const throws = crashes(use);
    (throws && !derived ? crashing : others).add(step, calls);
    if (decidesToRetry(extent)) retried |= calls;
    if (!derived && testsPresence(use)) looks.add(step, calls);
    else if (!isDereferenced(use)) looks.add(step, calls & readWithin.at(extent));

    const outcome = onFailure(use, derived?.value, (node) => skippedOnFailure.add(node, calls));
    if (outcome === 'goes wrong') risks.add(step, throws ? calls : calls & ~handedOn(extent));
    else if (outcome !== 'harmless') visitVariable(outcome.name, calls, outcome);
  }

  /** Follows a variable that is declared with its only value. */
  function visitVariable(name: Identifier, calls: Calls, derived?: { value: unknown }): void {
    const variable = variableNamed(name, sourceCode);
    const [write, another] = variable?.writes ?? [];
    if (!variable || write?.type !== 'VariableDeclarator' || another) return;
    for (const read of variable.reads) visit(read, read, calls, derived);
  }

  function visitTuple(read: Node, calls: Calls): void {
    const half = halvesOf(read)?.[1];
    const name = nameOf(half);
    if (name && mayBeMended(name, sourceCode)) others.add(read, calls);
    if (name) visitVariable(name, calls);
    else if (isPattern(half)) risks.add(read, calls);
    else if (half?.type === 'MemberExpression') visit(read, half, calls);
  }

  const held = flow.spread(assignments, writesTo(results));
  for (const [{ reads }, all] of results) {
    for (const read of reads) {
      const calls = all & held.at(read);
      if (calls & whole) visitTuple(read, calls & whole);
      if (calls & ~whole) visit(read, read, calls & ~whole);
    }
  }

  const guarded = enclosedIn(skippedOnFailure);
  return { looks, risks: risks.narrow((step) => ~guarded(step)), crashing, others, retried };
}
