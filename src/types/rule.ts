export type RuleName = 'system' | 'boom' | 'network' | 'bug' | 'abort' | 'timeout' | 'any';
export type Class<Instance = unknown> = abstract new (...args: never) => Instance;
export type Predicate = (reason: unknown) => unknown;
type SingleRule = RuleName | Class | Predicate | Shape | Signal;

/**
 * Which failures are meant: a name such as `'network'`, a class, a predicate, an object of fields
 * such as `{ code: 'ENOENT' }`, an AbortSignal, or a flat array of these, of which any may match.
 */
// The empty tuple makes the compiler infer each item of a list on its own.
export type Rule = SingleRule | readonly SingleRule[] | readonly [];

/**
 * Any value. The literal members make the compiler infer `'ENOENT'` rather than `string`, as a
 * `const` type parameter would, but without turning `[]` into `readonly []`.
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
