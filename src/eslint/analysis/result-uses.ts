// Where the result of each call is used, and which of those uses have to wait for the error.

import type { Identifier, Node } from '../syntax.js';
import { Calls, CallsAt, enclosedIn, enclosing } from './calls.js';
import type { Followed } from './followed.js';
import { halvesOf, isPattern, nameOf } from './halves.js';
import { onFailure } from './on-failure.js';
import { crashes, decidesToRetry, extentOf, handedOnBeside } from './places.js';
import { isDereferenced, testsPresence } from './places.js';
import {
  isDeclaredOnce,
  mayBeMended,
  variableNamed,
  writesTo,
  type Variable,
} from './variables.js';

export interface ResultUses {
  /** As good as a look at the error: `done(row, err)`, `if (!row) throw err`, `if (row) …`. */
  looks: CallsAt;
  /** Uses that go wrong if the call has failed. */
  risks: CallsAt;
  /** Each use of the result itself: `row`, or `pair[1]`, whose step is `pair`. */
  uses: { step: Node; use: Node; calls: Calls }[];
  /** The variables that hold the result: the call's own, and those that take it out of a tuple. */
  holders: CallsAt<Variable>;
  /** Where a whole tuple gives its result to a variable that can't be followed. */
  mended: CallsAt;
  /** The calls whose result decides whether they are tried again. */
  retried: Calls;
}

export function findResultUses(followed: Followed, errorReads: CallsAt): ResultUses {
  const { flow, sourceCode, assignments, results, whole } = followed;
  const looks = new CallsAt();
  const risks = new CallsAt();
  const uses: ResultUses['uses'] = [];
  const holders = new CallsAt(results);
  const mended = new CallsAt();
  let retried = Calls.none;
  const skippedOnFailure = new CallsAt();
  const readWithin = enclosing(errorReads);
  const handedOn = handedOnBeside(readWithin);

  /** `use` is the result itself or, if `derived`, something that is `value` after a failure. */
  function visit(step: Node, use: Node, calls: Calls, derived?: { value: unknown }): void {
    const extent = extentOf(use);
    const throws = crashes(use);
    if (!derived) uses.push({ step, use, calls });
    if (decidesToRetry(extent)) retried = retried.plus(calls);
    if (!derived && testsPresence(use)) looks.add(step, calls);
    else if (!isDereferenced(use)) looks.add(step, calls.among(readWithin(extent)));

    const outcome = onFailure(use, derived?.value, (node) => skippedOnFailure.add(node, calls));
    if (outcome === 'goes wrong') risks.add(step, throws ? calls : calls.except(handedOn(extent)));
    else if (outcome !== 'harmless') visitVariable(outcome.name, calls, outcome);
  }

  /** Follows a variable that is declared with its only value, and says whether it is one. */
  function visitVariable(name: Identifier, calls: Calls, derived?: { value: unknown }): boolean {
    const variable = variableNamed(name, sourceCode);
    if (!variable || !isDeclaredOnce(variable)) return false;
    if (!derived) holders.add(variable, calls);
    for (const read of variable.reads) visit(read, read, calls, derived);
    return true;
  }

  function visitTuple(read: Node, calls: Calls): void {
    const half = halvesOf(read)?.[1];
    const name = nameOf(half);
    if (name) {
      if (!visitVariable(name, calls) || mayBeMended(name, sourceCode)) mended.add(read, calls);
    } else if (isPattern(half)) risks.add(read, calls);
    else if (half?.type === 'MemberExpression') visit(read, half, calls);
  }

  const held = flow.spread(assignments, writesTo(results));
  for (const [{ reads }, all] of results) {
    for (const read of reads) {
      const calls = all.among(held.at(read));
      const [ofTuple, ofResult] = [calls.among(whole), calls.except(whole)];
      if (!ofTuple.isEmpty) visitTuple(read, ofTuple);
      if (!ofResult.isEmpty) visit(read, read, ofResult);
    }
  }

  return {
    looks,
    risks: risks.except(enclosedIn(skippedOnFailure)),
    uses,
    holders,
    mended,
    retried,
  };
}
