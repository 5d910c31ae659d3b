// How `to` is called.
//
// The compiler infers all type arguments of a call or none. So `Value` and `Err` come first and are
// only ever written out; while `Value` is left at `never`, the rest are inferred. One signature
// rather than overloads keeps compile errors short and lets `promises.map(to)` infer.
//
// Options are `| void` rather than `?:`, which would hide from inference that they may be undefined.

import type { Options } from './options.js';
import type { Carried, Merged, Outcome, ValueOf } from './result.js';
import type { Rule } from './rule.js';

/** The type of `to`, and of an instance that `to.create` has made from options of type `Base`. */
export interface To<Base = {}> {
  /**
   * Awaits an operation as `[err, result]`. Unless the options say otherwise, only system errors
   * (such as a `TypeError`) come back as `err`. Any other failure is logged and replaced by
   * `defaults`.
   *
   * @param operation A promise, a thenable, a function to call, or a plain value.
   * @param options Any of `is`, `defaults`, `log`, `errorExt` and `rethrow`.
   * @example
   * const [err, user] = await to(loadUser(id), { is: 'any', rethrow: 'bug' });
   */
  <
    Value = never,
    Err = never,
    Operation = Value | PromiseLike<Value> | (() => Value | PromiseLike<Value>),
    Given extends Accepted = NotInferred<Value>,
  >(
    operation: Operation,
    options: (Given & OnlyKnown<Given>) | void,
  ): Promise<Outcome<Written<Value>, Written<Err>, ValueOf<Operation>, Merged<Base, Given>>>;

  /**
   * `to` for a synchronous function: the same outcomes without a promise. It throws where `to`
   * rejects, and if `fn` returns a thenable.
   *
   * @example
   * const [err, data] = to.sync(() => JSON.parse(text), { is: SyntaxError });
   */
  readonly sync: <
    Value = never,
    Err = never,
    Returned = Value,
    Given extends Accepted = NotInferred<Value>,
  >(
    fn: () => Returned,
    options: (Given & OnlyKnown<Given>) | void,
  ) => Outcome<Written<Value>, Written<Err>, Returned, Merged<Base, Given>>;

  /**
   * A new `to` that starts from these options. Those of a call replace them key by key, except
   * that `errorExt` objects are merged.
   *
   * @example
   * const attempt = to.create({ rethrow: 'bug', log: logger });
   */
  readonly create: <Given extends Accepted = {}>(
    options: (Given & OnlyKnown<Given>) | void,
  ) => To<Carried<Base, Given>>;
}

/** `defaults` is any value, spelt so as to keep literals. `promises.map(to)` passes a number. */
type Accepted = Options<Rule | 0 | true | {} | null | undefined> | number | null | undefined;

/** There are no options, or type arguments were written out. */
type NotInferred<Value> = [Value] extends [never] ? {} : Options<Value>;

/**
 * The compiler looks for no excess keys in an inferred argument, so this does. `Options` is here to
 * type the parameter of a predicate or logger that is written in place.
 */
type OnlyKnown<Given> = [UnknownKey<Given>] extends [never]
  ? [Given] extends [object]
    ? Options
    : unknown
  : { [Key in UnknownKey<Given> as `unknown option ${Key}; context goes in errorExt`]: never };

type UnknownKey<Given> = Given extends object
  ? Exclude<keyof Given & string, keyof Options>
  : never;

/** `NoInfer`, for compilers before 5.4. The type expected of a call must not fill in `Value`. */
type Written<T> = [T][T extends unknown ? 0 : never];
