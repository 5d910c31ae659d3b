// Where the result of each call is used, and which of those uses have to wait for the error.

import { ancestorsOf, destinationOf, type Identifier, type Node } from '../syntax.js';
import { halvesOf, isPattern, nameOf } from '../where-does-it-go/halves.js';
import { CallsAt, type Calls } from './calls.js';
import type { Followed } from './error-reads.js';
import { onFailure } from './on-failure.js';
import { variableNamed, writesTo } from './variables.js';

export interface ResultUses {
  /** As good as a look at the error: `done(row, err)`, `if (!row) throw err`, `if (row) …`. */
  looks: CallsAt;
  /** Uses that go wrong if the call has failed. */
  risks: CallsAt;
}

export function findResultUses(followed: Followed, errorReads: CallsAt): ResultUses {
  const { flow, sourceCode, assignments, results, whole } = followed;
  const looks = new CallsAt();
  const risks = new CallsAt();
  const skippedOnFailure = new CallsAt();
  const readWithin = new CallsAt();
  errorReads.forEach((calls, read) =>
    ancestorsOf(read).forEach((node) => readWithin.add(node, calls)),
  );

  /** `use` is the result itself or, if `derived`, something that is `value` after a failure. */
  function visit(step: Node, use: Node, calls: Calls, derived?: { value: unknown }): void {
    if (!derived && testsPresence(use)) looks.add(step, calls);
    else if (!isDereferenced(use)) looks.add(step, calls & readWithin.at(extentOf(use)));

    const outcome = onFailure(use, derived?.value, (node) => skippedOnFailure.add(node, calls));
    if (outcome === 'goes wrong') risks.add(step, calls);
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

  const guarded = (step: Node): Calls =>
    [step, ...ancestorsOf(step)].reduce((calls, node) => calls | skippedOnFailure.at(node), 0n);
  return { looks, risks: risks.narrow((step) => ~guarded(step)) };
}

/** `row.id` throws before an `err` beside it is reached. */
function isDereferenced(use: Node): boolean {
  const { value, taker } = destinationOf(use);
  return taker.type === 'MemberExpression' && taker.object === value && !taker.optional;
}

/** As in `if (row)`, `if (row?.ok)`, `if (row && …)` and `if (row !== undefined)`. */
function testsPresence(node: Node): boolean {
  const { taker } = destinationOf(node);
  const narrows =
    'operator' in taker
      ? /^(&&|!==?)$/.test(taker.operator)
      : taker.type === 'MemberExpression' && taker.optional;
  return narrows ? testsPresence(taker) : taker.type === 'IfStatement';
}

/** The whole expression that `node` is part of, and if that is the test of an `if`, its branches. */
function extentOf(node: Node): Node {
  const parent = node.parent as Node;
  if (parent.type === 'IfStatement') return parent;
  return /Statement$|^Program$/.test(parent.type) ? node : extentOf(parent);
}
