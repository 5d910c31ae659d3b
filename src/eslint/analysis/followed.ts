// The calls of one function, and the variables that their errors and results go to.

import type { Identifier, Node, SourceCode } from '../syntax.js';
import { Calls, CallsAt } from './calls.js';
import type { Flow } from './flow.js';
import { nameOf } from './halves.js';
import { variableNamed, type Variable } from './variables.js';

/** A declaration or assignment that puts the error of a call in a variable. */
export interface Assignment {
  node: Node;
  error: Identifier;
  /** What takes the result. It is `error` too if that variable takes the whole tuple. */
  result: Node | undefined;
}

export interface Followed {
  flow: Flow;
  sourceCode: SourceCode;
  assignments: CallsAt;
  errors: CallsAt<Variable>;
  results: CallsAt<Variable>;
  /** The calls that keep the tuple whole, in a variable that is in both `errors` and `results`. */
  whole: Calls;
}

export function follow(list: Assignment[], flow: Flow, sourceCode: SourceCode): Followed {
  const assignments = new CallsAt();
  const errors = new CallsAt<Variable>();
  const results = new CallsAt<Variable>();
  let whole = Calls.none;
  for (const [index, { node, error, result }] of list.entries()) {
    const call = Calls.nth(index);
    const resultName = nameOf(result);
    const resultVariable = resultName && variableNamed(resultName, sourceCode);
    assignments.add(node, call);
    errors.add(variableNamed(error, sourceCode) as Variable, call);
    if (resultVariable) results.add(resultVariable, call);
    if (result === error) whole = whole.plus(call);
  }
  return { flow, sourceCode, assignments, errors, results, whole };
}
