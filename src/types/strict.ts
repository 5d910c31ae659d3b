// What differs for `strict`. Its `Base` has the marker `strict`, which `create` passes on.

import type { IfAny, IfLoose } from './conditions.js';

/** A `Base` with an index signature has every key, and so shows no marker. */
export type IfStrict<Base, Then, Else> = string extends keyof Base
  ? Else
  : 'strict' extends keyof Base
    ? Then
    : Else;

/**
 * The `is` of a call that has none. It is resolved only to tell whether there is an `err`.
 * Otherwise generic `defaults` would make the type of `err` generic, and `if (err)` would not narrow.
 * The plugin knows this word: see eslint/where-does-it-go/no-error.ts.
 */
export type Implied = 'implied';

/** `strict` returns every failure, or none if there surely are `defaults`. */
export type StrictRule<Is, Defaults> = Is extends Implied ? IfMayLack<Defaults, 'any', []> : Is;

/** Without `strictNullChecks` every type allows `undefined`, and `defaults: null` is an `any`. */
type IfMayLack<Defaults, Then, Else> = IfLoose<
  IfAny<Defaults, Else, [Defaults] extends [undefined] ? Then : Else>,
  undefined extends Defaults ? Then : Else
>;
