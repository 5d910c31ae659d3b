// From an operation and its options to the tuple.

import type { Options } from './options.js';
import type { Guarded, Matched } from './matched.js';

/** What `to` gives. `if (err)` tells the two apart. */
export type Result<Value, Err = Error> = [err: Err, result: undefined] | [err: null, result: Value];

/** The tuple of a call. `Value` and `Err` are `never` unless the caller has written them out. */
export type Outcome<Value, Err, Inferred, O extends InForce> = [Value] extends [never]
  ? WithContext<ResultOf<Inferred, O>, ErrorOf<Err, O>, O['errorExt']>
  : WithContext<ResultOf<Value, O>, ErrorOf<Err, O>, O['errorExt']>;

/**
 * TypeScript does not narrow a tuple whose `err` has a type parameter in it. The condition makes it
 * use the constraint of a generic `Context`. Without the `[0]`, an instance would not fit type `To`.
 */
type WithContext<Value, Err, Context> = (Context extends unknown
  ? [Result<Value, Overwrite<Err, Context>>]
  : never)[0];

/** What an operation succeeds with. A function is called, unless it is a thenable too. */
export type ValueOf<Operation> = Operation extends { then: Function }
  ? Awaited<Operation>
  : Operation extends (...args: never) => infer Returned
    ? Awaited<Returned>
    : Operation;

type ResultOf<Value, O extends InForce> = O['is'] extends 'any'
  ? Value
  : O['rethrow'] extends 'unmatched' | 'any'
    ? Value
    : Value | Beside<Value, O['defaults']>;

/** Leaves out a default that is a `Value` already. On `Row[] | []`, `push` would not compile. */
type Beside<Value, Defaults> = Defaults extends object ? Exclude<Defaults, Value> : Defaults;

type ErrorOf<Err, O extends InForce> = [Err] extends [never] ? Matched<O['is']> : Guarded<Err>;

type InForce = Record<'is' | 'defaults' | 'rethrow' | 'errorExt', unknown>;

/** The options in force when those of a call are laid over those of an instance. */
export type Merged<Base, Given> = {
  is: Option<Given, 'is', Option<Base, 'is', 'system'>>;
  defaults: Option<Given, 'defaults', Option<Base, 'defaults', undefined>>;
  rethrow: Option<Given, 'rethrow', Option<Base, 'rethrow', undefined>>;
  errorExt: Overwrite<Option<Base, 'errorExt', {}>, Option<Given, 'errorExt', {}>>;
};

/** The merged options that were actually set, so that an instance's type reads like its options. */
export type Carried<Base, Given> = {
  [Key in KeyOf<Base | Given> & keyof InForce]: Merged<Base, Given>[Key];
} & {};

type KeyOf<Union> = Union extends object ? keyof Union : never;

/** One option's type, with `Absent` for the case that it is missing or `undefined`. */
type Option<Given, Key extends keyof Options, Absent> = unknown extends Given
  ? Option<Options, Key, Absent>
  : Given extends unknown
    ? Key extends keyof Given
      ? OrElse<Given[Key], Absent>
      : Absent
    : never;

/** `Value` with `Absent` in place of `undefined`. The first test keeps a type parameter as it is. */
type OrElse<Value, Absent> = [Absent] extends [undefined]
  ? Value
  : Value extends undefined
    ? Absent
    : Value;

/**
 * `Target` with the fields of `Context`. `Omit` is used only if a field changes its type, because
 * the result of `Omit` no longer counts as an instance of the class.
 */
type Overwrite<Target, Context> = Context extends unknown
  ? [keyof Context] extends [never]
    ? Target
    : string extends keyof Context
      ? Target & Record<string, unknown>
      : Target extends unknown
        ? Context extends Pick<Target, keyof Target & keyof Context>
          ? Target & Context
          : Omit<Target, keyof Context> & Context
        : never
  : never;
