// What the questions about an error's reads need to know of each function that has calls.

import type { Problem } from '../problems.js';
import { ownerOf, type Identifier, type Node, type SourceCode } from '../syntax.js';
import { firstOfEach } from './calls.js';
import { findErrorReads, type ErrorReads } from './error-reads.js';
import type { Flow, FlowAt } from './flow.js';
import { follow, type Assignment, type Followed } from './followed.js';
import { findResultUses, type ResultUses } from './result-uses.js';
import { errorVariable } from './variables.js';

export interface Analysis extends Followed {
  /** The function itself, or the program. */
  owner: Node;
  calls: Call[];
  errorReads: ErrorReads;
  resultUses: ResultUses;
}

export interface Call {
  /** Its place in the sets of calls. */
  index: number;
  /** The name that has its error in the end. */
  error: Identifier;
  /** The error as a message spells it: `err`, or `pair[0]`. */
  label: string;
  result: Node | undefined;
}

/** The answer to a question, for any call of one function. */
export type Verdict = (call: Call) => Problem | undefined;

/** Leaves out a call in dead code, and one whose error is ignored or can't be followed. */
export function analyzeFunctions(
  assignments: Assignment[],
  flowAt: FlowAt,
  sourceCode: SourceCode,
): Analysis[] {
  const byFunction = new Map<Flow, Assignment[]>();
  for (const assignment of assignments) {
    const flow = flowAt(assignment.node);
    if (!flow || !errorVariable(assignment.error, sourceCode)) continue;
    if (!byFunction.has(flow)) byFunction.set(flow, []);
    byFunction.get(flow)?.push(assignment);
  }
  return [...byFunction].map(([flow, list]) => analyze(list, flow, sourceCode));
}

function analyze(list: Assignment[], flow: Flow, sourceCode: SourceCode): Analysis {
  const followed = follow(list, flow, sourceCode);
  const errorReads = findErrorReads(followed);
  const resultUses = findResultUses(followed, errorReads.reads);

  const copyOf = firstOfEach(errorReads.copies);
  const calls = list.map(({ error: keeper, result }, index) => {
    const error = copyOf.get(index) ?? keeper;
    return { index, error, label: error === result ? `${error.name}[0]` : error.name, result };
  });
  const owner = ownerOf((list[0] as Assignment).node);
  return { ...followed, owner, calls, errorReads, resultUses };
}
