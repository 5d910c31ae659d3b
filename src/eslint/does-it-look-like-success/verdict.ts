// Does a failure look like success? It does if all of these are true:
//
// 1. The code reads `err` and not the result, whose `undefined` it might notice.
// 2. The options surely let a failure be replaced, and do not say that this is meant.
// 3. The code branches on `err`. If the call has no `is`, it does more than throw `err` again.
//
//     const [duplicate] = await to(insert(), { is: isDuplicate }); return duplicate ? 409 : 201;

import type { Analysis } from '../analysis/analyze.js';
import { isBranchedOn, isThrown } from '../analysis/branches.js';
import { Calls, CallsAt } from '../analysis/calls.js';
import { effectOf } from '../analysis/effects.js';
import type { Assignment } from '../analysis/followed.js';
import type { CallOptions } from '../analysis/options.js';
import { variableNamed } from '../analysis/variables.js';
import type { Problem } from '../problems.js';
import { destinationOf, type Identifier, type Node, type SourceCode } from '../syntax.js';
import { replacesFailures } from './replaces.js';

/** A call, and what takes its halves. */
export interface Taken extends Assignment {
  call: Node;
  options: CallOptions;
}

interface Handling {
  branches: boolean;
  onlyThrows: boolean;
}

export function findFalseSuccesses(
  calls: Taken[],
  functions: Analysis[],
  sourceCode: SourceCode,
): Problem[] {
  const suspects = calls.filter(
    ({ result, options }) =>
      !takesResult(result, sourceCode) && replacesFailures(options, sourceCode),
  );
  // Most files have none, and then no read needs a look.
  if (suspects.length === 0) return [];

  const followed = new Map(functions.flatMap(handlingsInFlow));
  return suspects.flatMap(({ call, error, options }): Problem[] => {
    const { branches, onlyThrows } = followed.get(error) ?? handlingOfVariable(error, sourceCode);
    return branches && (options.atCall('is').source === 'call' || !onlyThrows)
      ? [{ node: call, messageId: 'falseSuccess', data: { error: error.name } }]
      : [];
  });
}

/** A name that nothing reads takes nothing. */
function takesResult(result: Node | undefined, sourceCode: SourceCode): boolean {
  const variable = result?.type === 'Identifier' && variableNamed(result, sourceCode);
  return variable ? variable.isPublic || variable.reads.length > 0 : !!result;
}

function handlingsInFlow({ calls, errorReads }: Analysis): [Identifier, Handling][] {
  const handlingOf = handlingsBy(errorReads.reads);
  return calls.map(({ error, index }) => [error, handlingOf(index)]);
}

/** The flow leaves out an error that a closure reads. If its variable has no other, all reads count. */
function handlingOfVariable(error: Identifier, sourceCode: SourceCode): Handling {
  const variable = variableNamed(error, sourceCode);
  const reads = variable?.writes.length === 1 ? variable.reads : [];
  return handlingsBy(new CallsAt(reads.map((read) => [read, Calls.nth(0)])))(0);
}

function handlingsBy(reads: CallsAt): (index: number) => Handling {
  const callsWith = (test: (read: Node) => boolean): Calls =>
    reads.among((read) => (test(read) ? reads.at(read) : Calls.none)).all();

  const branching = callsWith(isBranchedOn);
  const used = callsWith((read) => !isThrown(read) && !isBareTest(read));
  const onlyThrowing = callsWith(isThrown).except(used);
  return (index) => ({ branches: branching.has(index), onlyThrows: onlyThrowing.has(index) });
}

/** It asks only whether there is an error, as in `if (err)` and `err !== null`. */
function isBareTest(read: Node): boolean {
  const { value, taker } = destinationOf(read);
  return !!effectOf(taker, value, true);
}
