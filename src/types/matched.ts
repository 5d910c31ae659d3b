// What is known of `err` once a rule has matched.

import type { Class, Rule, Signal } from './rule.js';

export type Matched<R> = Rule extends R
  ? Error
  : MatchedBy<R extends readonly (infer Item)[] ? Item : R>;

type MatchedBy<R> = R extends string | Signal | BooleanConstructor
  ? Error
  : R extends Class<infer Instance>
    ? AsError<Instance, Wrapped<Exclude<Instance, Error>>>
    : R extends (reason: unknown) => reason is infer Narrowed
      ? Guarded<Narrowed>
      : R extends Function
        ? Error
        : string extends keyof R
          ? Error
          : Error & Agreeing<R>;

/**
 * An Error stays what it is, and any other reason has the type `Otherwise`. As one conditional
 * type, this would not be assignable to a type parameter `E extends Error`.
 */
type AsError<Reason, Otherwise> =
  Extract<Reason, Error> | (Reason extends Error ? [never] : [Otherwise])[0];

/** A reason that is no Error becomes the `cause` of one. A type as wide as `object` may be either. */
type Wrapped<Reason> = Reason extends unknown
  ? Error extends Reason
    ? Error
    : Error & { cause: Reason }
  : never;

/** The fields of a plain object are copied to the Error made from it. Methods are not. */
type Copied<Reason> = Reason extends object
  ? [Extract<Reason[keyof Reason], Function>] extends [never]
    ? Error & Reason
    : [MethodsOf<Reason>] extends [never]
      ? Error & Reason
      : Error
  : Wrapped<Reason>;

/** A closer look. A field of type `any` is no method, and an Error has a `toString` of its own. */
type MethodsOf<Reason> = {
  [Key in keyof Reason]-?: 0 extends 1 & Reason[Key] ? never : Extract<Reason[Key], Function>;
}[Exclude<keyof Reason, 'toString'>];

export type Guarded<Reason> = AsError<Reason, Copied<Exclude<Reason, Error>>>;

/** What a value that agrees with an object rule looks like. */
type Agreeing<Expected> = Expected extends RegExp
  ? string
  : Expected extends Function
    ? Expected
    : Expected extends object
      ? { -readonly [Key in keyof Expected]: Agreeing<Expected[Key]> }
      : Expected;
