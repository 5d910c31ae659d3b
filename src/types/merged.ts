// The options of a call, laid over those of an instance.

import type { IfAny, IfLoose } from './conditions.js';
import type { Overwrite } from './context.js';
import type { Options } from './options.js';
import type { IfStrict, Implied } from './strict.js';

type Tracked = 'is' | 'defaults' | 'rethrow' | 'errorExt';

export type InForce = Record<Tracked | 'strict', unknown>;

/** The options in force when those of a call are laid over those of an instance. */
export type Merged<Base, Given> = LaidOver<Known<Base>, Known<Given>>;

/** Options of type `any` or `unknown` could be any options. */
type Known<Given> = IfAny<Given, Options, [Given] extends [{} | null | void] ? Given : Options>;

type LaidOver<Base, Given> = {
  is: Option<Given, 'is', Option<Base, 'is', IfStrict<Base, Implied, 'system'>>>;
  defaults: Option<Given, 'defaults', Option<Base, 'defaults', undefined>>;
  rethrow: Option<Given, 'rethrow', Option<Base, 'rethrow', undefined>>;
  errorExt: Overwrite<Option<Base, 'errorExt', {}>, Option<Given, 'errorExt', {}>>;
  strict: IfStrict<Base, true, false>;
};

/** The merged options that were actually set, so that an instance's type reads like its options. */
export type Carried<Base, Given> = {
  [Key in CarriedKey<Base, Given>]: Merged<Base, Given>[Key];
} & {};

type CarriedKey<Base, Given> = (KeyOf<Base | Given> & Tracked) | IfStrict<Base, 'strict', never>;

type KeyOf<Union> = Union extends object ? keyof Union : never;

/** One option's type, with `Absent` for the case that it is missing or `undefined`. */
type Option<Given, Key extends keyof Options, Absent> = Given extends unknown
  ? Key extends keyof Given
    ? OrElse<Given[Key], Absent>
    : Absent
  : never;

/**
 * `Value` with `Absent` in place of `undefined`. Where there is nothing to replace, a type parameter
 * is kept as it is: if `Absent` is `undefined` too, or if the project does not track `undefined`.
 */
type OrElse<Value, Absent> = [Absent] extends [IfLoose<unknown, undefined>]
  ? Value
  : Value extends undefined
    ? Absent
    : Value;
