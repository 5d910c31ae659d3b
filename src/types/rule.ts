export type RuleName = 'system' | 'boom' | 'network' | 'bug' | 'abort' | 'timeout' | 'any';
export type Class<Instance = unknown> = abstract new (...args: never) => Instance;
export type Predicate = (reason: unknown) => unknown;
type SingleRule = RuleName | Class | Predicate | Shape | Signal;

/**
 * Which failures are meant: a name such as `'network'`, a class, a predicate, an object of fields
 * such as `{ code: 'ENOENT' }`, an AbortSignal, or a flat array of these, of which any may match.
 */
// With `readonly []` here, TypeScript infers a list as a tuple, and each item keeps its own type.
export type Rule = SingleRule | readonly SingleRule[] | readonly [];

/**
 * Accepts any value. Listing `''`, `0` and `true` makes TypeScript keep literals such as `'ENOENT'`.
 * A `const` type parameter would too, but it would also make `defaults: []` read-only.
 */
type Literal = '' | 0 | true | Shape | readonly Literal[] | {} | null | undefined;

/** An object rule: the fields that a reason must have. */
export type Shape = { readonly [key: string]: Literal };

/** An AbortSignal, spelt out so that the declarations need no DOM library. */
export type Signal = {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(...args: never): unknown;
};
