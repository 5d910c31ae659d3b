// Where the error of each call is read, and where it is lost.

import { completionOf, type Identifier } from '../syntax.js';
import { halvesOf, nameOf } from './halves.js';
import { CallsAt, type Calls } from './calls.js';
import { isTested } from './examiners.js';
import type { Followed } from './followed.js';
import { errorVariable, isDeclaredOnce, writesTo, type Variable } from './variables.js';

export interface ErrorReads {
  reads: CallsAt;
  /** The writes after which no variable holds the error. */
  losses: CallsAt;
  /** Names that take the error out of a whole tuple, as in `const err = pair[0]`. */
  copies: CallsAt<Identifier>;
  /** The calls whose variable is read somewhere, even if it holds something else by then. */
  mentioned: Calls;
}

export function findErrorReads(followed: Followed): ErrorReads {
  const { flow, sourceCode, assignments, errors, whole } = followed;
  const writes = writesTo(errors);
  const held = flow.spread(assignments, writes);

  const mentions = new CallsAt();
  const copies = new CallsAt<Identifier>();
  const copyVariables = new CallsAt<Variable>();
  for (const [variable, calls] of errors) {
    for (const read of variable.reads) {
      const halves = calls & whole ? halvesOf(read) : undefined;
      const name = nameOf(halves?.[0]);
      const copy = name && errorVariable(name, sourceCode);
      if (copy) {
        copies.add(name, calls & whole & held.at(read));
        copyVariables.add(copy, copies.at(name));
      }
      // Neither `pair[1]` nor a copy looks at the error. Nor does `if (pair)`, but if the variable
      // can be empty, that test decides whether it is written again.
      const isBlind = halves ? copy || !halves[0] : isDeclaredOnce(variable) && isTested(read);
      mentions.add(read, isBlind ? calls & ~whole : calls);
    }
  }

  const copiedCalls = copies.all();
  const copying = new CallsAt();
  copies.forEach((calls, name) => copying.add(completionOf(name), calls));
  // A copy's variable counts from the call on: `first = first || pair[0]` decides to keep or drop it.
  const starts = copying.plus(assignments.narrow(() => copiedCalls));
  const copied = flow.spread(starts, writesTo(copyVariables).plus(assignments));

  const reads = mentions.narrow((read) => held.at(read));
  for (const [copy, calls] of copyVariables) {
    for (const read of copy.reads) reads.add(read, calls & copied.at(read));
  }
  const losses = writes.narrow((write) => held.at(write) & ~copied.at(write));
  return { reads, losses, copies, mentioned: mentions.all() };
}
