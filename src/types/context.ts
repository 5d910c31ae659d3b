// What `errorExt` does to the type of `err`.

import type { IfAny } from './conditions.js';
import type { Result } from './result.js';

/**
 * TypeScript does not narrow a tuple whose `err` has a type parameter in it. A condition that
 * distributes over `Bound` makes it use the constraint of a generic `Context`.
 *
 * **The box.** `[X][0]` is `X`, but TypeScript does not look into the box before it knows the type
 * arguments. Without it, an instance would not fit type `To`.
 */
export type WithContext<Value, Err, Context, Bound = BoundOf<Context>> = (Bound extends unknown
  ? [Result<Value, Overwrite<Err, IfAny<Bound, Context, Bound>>>]
  : never)[0];

/**
 * The tuple of a call that can't return an error. It has the form of `WithContext`, since without
 * `strictNullChecks` one instance would otherwise not fit the type of another.
 */
export type WithoutError<Value, Context, Bound = BoundOf<Context>> = (Bound extends unknown
  ? [[err: null, result: Value]]
  : never)[0];

/**
 * `any` for a known type, so that a union of contexts gives one `Result` and not one for each. For
 * a type parameter TypeScript takes the branch that is not `any`, and so finds its constraint.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type BoundOf<Context> = [Context] extends [unknown] ? any : Context;

/**
 * `Target` with the fields of `Context`. In the box, a generic `Context` has the fields of its
 * constraint, where it would otherwise stand for all the branches at once.
 */
export type Overwrite<Target, Context> = (Context extends unknown
  ? [
      [keyof Context] extends [never]
        ? Target
        : string extends keyof Context
          ? Target & Record<string, unknown>
          : Replace<Target, Context>,
    ]
  : never)[0];

/**
 * `Target & Context`, if the context's fields keep their types in that. They don't if `Target` has
 * one with another type, or has a private member of that name, which makes the whole type `never`.
 *
 * `Omit` is the second choice, because its result no longer counts as an instance of the class. With
 * `Error` beside it, a linter still lets you throw it.
 */
type Replace<Target, Context> = Target extends unknown
  ? Context extends Pick<Target & Context, keyof Context>
    ? Target & Context
    : StillError<Target, Context> & Omit<Target, keyof Context> & Context
  : never;

/** `Error`, unless the context gives `name` or `message` a type that would make that `never`. */
type StillError<Target, Context> = [Target, Context] extends [Error, SharedWith<Error, Context>]
  ? Error
  : unknown;

/** The fields of `Target` that `Context` has too. */
type SharedWith<Target, Context> = Pick<Target, keyof Target & keyof Context>;
