// What becomes of the variables that an assignment has put the halves of a tuple in.

import type { TSESLint } from '@typescript-eslint/utils';
import { accessesOf, isShared } from './accesses.js';
import type { Flow } from './flow.js';
import { skipsError, type Halves } from './halves.js';
import type { Problem } from './problems.js';
import { destinationOf, variableOf, type Node } from './syntax.js';
import { goesWithError } from './uses.js';

export interface File {
  sourceCode: Readonly<TSESLint.SourceCode>;
  flow: Flow;
}

export function judgeHalves(
  assignment: Node,
  halves: Halves,
  { sourceCode, flow }: File,
): Problem | undefined {
  const [errorName, resultName] = halves.map((half) =>
    half?.type === 'AssignmentPattern' ? half.left : half,
  );
  if (errorName?.type !== 'Identifier' || errorName.name.startsWith('_')) return undefined;
  const variable = variableOf(errorName, sourceCode);
  const error = accessesOf(variable);
  if (!variable || isShared(variable, error.reads, assignment)) return undefined;
  if (!flow.isReachable(assignment)) return undefined;

  const whole = errorName === resultName;
  const data = { error: whole ? `${errorName.name}[0]` : errorName.name };
  const result = accessesOf(
    resultName?.type === 'Identifier' ? variableOf(resultName, sourceCode) : undefined,
  );
  const reads = whole ? error.reads.filter((read) => !skipsError(read)) : error.reads;
  const uses = whole ? error.reads.filter(skipsError) : result.reads;

  // The steps at which the variable may still hold this error.
  const held = flow.after([assignment], error.writes);
  if (!reads.some((read) => held.has(read))) {
    const overwritten = reads.length > 0 && error.writes.some((write) => held.has(write));
    return { node: errorName, messageId: overwritten ? 'overwritten' : 'unread', data };
  }

  // From here on, a step is at fault only if no path to it looks at the error.
  const looks = [
    ...reads,
    ...uses.filter((use) => goesWithError(whole ? destinationOf(use).taker : use, reads)),
  ];
  const before = flow.after([assignment], [...looks, ...error.writes]);
  const since = flow.after(
    looks.filter((look) => before.has(look)),
    error.writes,
  );
  const isBlind = (step: Node): boolean =>
    before.has(step) && !since.has(step) && !looks.includes(step);

  // Two `if`s may exclude each other, so the second assignment must be sure to follow the first.
  const follows = (write: Node): boolean =>
    write === assignment || !flow.around(assignment).has(write);
  if (error.writes.some((write) => isBlind(write) && follows(write))) {
    return { node: errorName, messageId: 'overwritten', data };
  }

  const fresh = flow.after([assignment], result.writes);
  const takenApart = /^(Array|Object)Pattern$/.test(halves[1]?.type ?? '');
  const early = takenApart ? halves[1] : uses.find((use) => isBlind(use) && fresh.has(use));
  return early && { node: early, messageId: 'usedEarly', data };
}
