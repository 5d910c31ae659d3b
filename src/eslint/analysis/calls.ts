// Sets of calls. All calls of a function are followed at once, because a walk through the function
// for each of them would take quadratic time.

import { ancestorsOf, type Node } from '../syntax.js';

/** Bit n stands for the function's nth call: `a | b` is a union, and `a & ~b` a difference. */
export type Calls = bigint;

export const nthCall = (index: number): Calls => 1n << BigInt(index);

const indexOfLast = (calls: Calls): number => calls.toString(2).length - 1;

/** A set of calls for each node or variable. */
export class CallsAt<Key = Node> extends Map<Key, Calls> {
  at(key: Key): Calls {
    return this.get(key) ?? 0n;
  }

  add(key: Key, calls: Calls): void {
    if (calls) this.set(key, this.has(key) ? this.at(key) | calls : calls);
  }

  /** The same keys, each with only those of its calls that `keep` gives for it. */
  narrow(keep: (key: Key) => Calls): CallsAt<Key> {
    const kept = new CallsAt<Key>();
    this.forEach((calls, key) => kept.add(key, calls & keep(key)));
    return kept;
  }

  plus(other: CallsAt<Key>): CallsAt<Key> {
    const sum = new CallsAt(this);
    other.forEach((calls, key) => sum.add(key, calls));
    return sum;
  }

  all(): Calls {
    return [...this.values()].reduce((union, calls) => union | calls, 0n);
  }
}

/** Gives for a node the calls that it has in `code`, or that any node around it has. */
export const enclosedIn =
  (code: CallsAt) =>
  (node: Node): Calls =>
    ancestorsOf(node).reduce((calls, around) => calls | code.at(around), code.at(node));

/** For each node around any of these, the calls that those within it have. */
export function enclosing(nodes: Iterable<readonly [Node, Calls]>): CallsAt {
  const within = new CallsAt();
  for (const [node, calls] of nodes)
    ancestorsOf(node).forEach((around) => within.add(around, calls));
  return within;
}

/** For the index of each call, the first node in the source that has it. */
export function firstOfEach<Key extends Node>(nodes: CallsAt<Key>): Map<number, Key> {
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
