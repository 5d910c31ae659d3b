// Where the error of each call is read, and where it is lost.

import { completionOf, type Identifier } from '../syntax.js';
import { CallsAt, type Calls } from './calls.js';
import { isTested } from './examiners.js';
import type { Followed } from './followed.js';
import { halvesOf, nameOf } from './halves.js';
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
  const writes = writesTo(followed.errors);
  const held = followed.flow.spread(followed.assignments, writes);
  const { mentions, copies, copyVariables } = findMentions(followed, held);
  const heldByCopy = spreadCopies(followed, copies, copyVariables);

  const reads = mentions.among(held.at);
  for (const [copy, calls] of copyVariables) {
    for (const read of copy.reads) reads.add(read, calls.among(heldByCopy.at(read)));
  }
  const losses = writes.among(held.at).except(heldByCopy.at);
  return { reads, losses, copies, mentioned: mentions.all() };
}

interface Mentions {
  mentions: CallsAt;
  copies: CallsAt<Identifier>;
  copyVariables: CallsAt<Variable>;
}

/** Sorts the reads of the errors' variables into those that look, and those that only copy. */
function findMentions({ errors, whole, sourceCode }: Followed, held: CallsAt): Mentions {
  const mentions = new CallsAt();
  const copies = new CallsAt<Identifier>();
  const copyVariables = new CallsAt<Variable>();
  for (const [variable, calls] of errors) {
    const tuples = calls.among(whole);
    for (const read of variable.reads) {
      const halves = tuples.isEmpty ? undefined : halvesOf(read);
      const name = nameOf(halves?.[0]);
      const copy = name && errorVariable(name, sourceCode);
      if (copy) {
        copies.add(name, tuples.among(held.at(read)));
        copyVariables.add(copy, copies.at(name));
      }
      // Neither `pair[1]` nor a copy looks at the error. Nor does `if (pair)`, but if the variable
      // can be empty, that test decides whether it is written again.
      const isBlind = halves ? copy || !halves[0] : isDeclaredOnce(variable) && isTested(read);
      mentions.add(read, isBlind ? calls.except(whole) : calls);
    }
  }
  return { mentions, copies, copyVariables };
}

/** A copy's variable counts from the call on: `first = first || pair[0]` decides to keep or drop it. */
function spreadCopies(
  { flow, assignments }: Followed,
  copies: CallsAt<Identifier>,
  copyVariables: CallsAt<Variable>,
): CallsAt {
  const copied = copies.all();
  const starts = assignments.among(() => copied);
  copies.forEach((calls, name) => starts.add(completionOf(name), calls));
  return flow.spread(starts, writesTo(copyVariables).plus(assignments));
}
