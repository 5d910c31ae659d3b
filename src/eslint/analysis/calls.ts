// Sets of calls. All calls of a function are followed at once, because a walk through the function
// for each of them would take quadratic time.

import { ancestorsOf, type Node } from '../syntax.js';

/** Some of a function's calls. A set never changes. */
export class Calls {
  static readonly none = new Calls(0n);

  /** Bit n stands for the function's nth call. */
  private constructor(private readonly bits: bigint) {}

  static nth(index: number): Calls {
    return new Calls(1n << BigInt(index));
  }

  get isEmpty(): boolean {
    return this.bits === 0n;
  }

  has(index: number): boolean {
    return !this.among(Calls.nth(index)).isEmpty;
  }

  plus(other: Calls): Calls {
    if (this.isEmpty) return other;
    return other.isEmpty || other === this ? this : new Calls(this.bits | other.bits);
  }

  /** Those that are in `other` too. */
  among(other: Calls): Calls {
    return this.isEmpty || other.isEmpty ? Calls.none : new Calls(this.bits & other.bits);
  }

  except(other: Calls): Calls {
    return this.isEmpty || other.isEmpty ? this : new Calls(this.bits & ~other.bits);
  }

  *indexes(): Generator<number> {
    for (let rest = this.bits; rest !== 0n;) {
      const last = rest.toString(2).length - 1;
      yield last;
      rest ^= 1n << BigInt(last);
    }
  }
}

/** Gives the calls of which something is true at a node or a variable. */
export type CallsOf<Key = Node> = (key: Key) => Calls;

/** A set of calls for each node or variable. */
export class CallsAt<Key = Node> extends Map<Key, Calls> {
  readonly at: CallsOf<Key> = (key) => this.get(key) ?? Calls.none;

  add(key: Key, calls: Calls): void {
    if (!calls.isEmpty) this.set(key, this.at(key).plus(calls));
  }

  plus(...others: CallsAt<Key>[]): CallsAt<Key> {
    const sum = new CallsAt(this);
    for (const other of others) other.forEach((calls, key) => sum.add(key, calls));
    return sum;
  }

  /** At each key, only the calls that `kept` gives for it. */
  among(kept: CallsOf<Key>): CallsAt<Key> {
    const rest = new CallsAt<Key>();
    this.forEach((calls, key) => rest.add(key, calls.among(kept(key))));
    return rest;
  }

  /** At each key, all calls but those that `dropped` gives for it. */
  except(dropped: CallsOf<Key>): CallsAt<Key> {
    return this.among((key) => this.at(key).except(dropped(key)));
  }

  all(): Calls {
    return [...this.values()].reduce((union, calls) => union.plus(calls), Calls.none);
  }
}

/** Gives for a node the calls that it has in `code`, or that any node around it has. */
export const enclosedIn =
  (code: CallsAt): CallsOf =>
  (node) =>
    ancestorsOf(node).reduce((calls, around) => calls.plus(code.at(around)), code.at(node));

/** Gives for a node the calls that any of `nodes` within it has. */
export function enclosing(nodes: Iterable<readonly [Node, Calls]>): CallsOf {
  const within = new CallsAt();
  for (const [node, calls] of nodes)
    ancestorsOf(node).forEach((around) => within.add(around, calls));
  return within.at;
}

/** For the index of each call, the first node in the source that has it. */
export function firstOfEach<Key extends Node>(nodes: CallsAt<Key>): Map<number, Key> {
  const first = new Map<number, Key>();
  let done = Calls.none;
  for (const [node, calls] of [...nodes].sort(([a], [b]) => a.range[0] - b.range[0])) {
    for (const index of calls.except(done).indexes()) first.set(index, node);
    done = done.plus(calls);
  }
  return first;
}
