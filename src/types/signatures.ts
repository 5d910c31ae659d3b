// How `to` is called.
//
// TypeScript infers all type arguments of a call or none. `Value` and `Err` come first, for callers
// who write `to<User>(…)`. They are never inferred, so `never` means that the caller wrote none.
//
// There is one signature, because overloads give long compile errors and break `promises.map(to)`.
//
// The options are `| void` and not optional. For an optional parameter, TypeScript would infer
// `cond ? options : undefined` as `options` alone.

import type { Carried, Merged } from './merged.js';
import type { Options } from './options.js';
import type { Outcome, ValueOf } from './outcome.js';
import type { Rule } from './rule.js';

/**
 * The type of `to`, and of an instance that `to.create` has made from options of type `Base`. For
 * an instance of `strict`, write `typeof strict`.
 */
export interface To<Base = {}> {
  /**
   * Awaits an operation as `[err, result]`. Unless the options say otherwise:
   * - The default `to` returns only system errors (such as a `TypeError`) as `err`. Any other
   *   failure is logged and replaced by `defaults`.
   * - `strict` throws a bug and returns any other failure as `err`. It logs and replaces a failure
   *   only if it has `defaults`.
   *
   * @param operation A promise, a thenable, a function to call, or a plain value.
   * @param options Any of `is`, `defaults`, `log`, `errorExt` and `rethrow`.
   * @example
   * const [err, user] = await strict(loadUser(id), { is: NotFound });
   */
  // The plugin knows `To` by these four names: see `baseIn` in eslint/analysis/instances.ts.
  <
    Value = never,
    Err = never,
    Operation = Value | PromiseLike<Value>,
    Given extends Accepted = NotInferred<Value>,
  >(
    operation: Operation | Giving<Written<Value>>,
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
   * const to = strict.create({ log: logger });
   */
  readonly create: <Given extends Accepted = {}>(
    options: (Given & OnlyKnown<Given>) | void,
  ) => To<Carried<Base, Given>>;
}

/**
 * A function that gives the `Value` that the caller has written. This must not be part of the default
 * of `Operation`. TypeScript would expect `() => axios.get(url)` to return `never`, and would choose
 * the type argument of `get` to fit.
 *
 * It must stay a named alias. Written out in the signature, it would become the type of `res` in
 * `to((async () => axios.get(url))())`.
 */
type Giving<Value> = () => Value | PromiseLike<Value>;

/**
 * What may be passed as options. The union stands for `unknown` as the type of `defaults`, but makes
 * TypeScript keep literals. `number` is the index that `promises.map(to)` passes.
 */
type Accepted = Options<Rule | 0 | true | {} | null | undefined> | number | null | undefined;

/** The options to assume if none were passed (`{}`), or if type arguments switch inference off. */
type NotInferred<Value> = [Value] extends [never] ? {} : Options<Value>;

/**
 * Refuses unknown keys, which TypeScript allows in an argument whose type it infers. `Options` gives
 * a type to the parameter of an inline predicate or logger, as in `log: (err) => …`. With `| {}`
 * the options are not checked against it a second time, which is slow and refuses `is: []` on 5.0.
 */
type OnlyKnown<Given> = [UnknownKey<Given>] extends [never]
  ? [Given] extends [object]
    ? Options | {}
    : unknown
  : { [Key in UnknownKey<Given> as `unknown option ${Key}; context goes in errorExt`]: never };

type UnknownKey<Given> = Given extends object
  ? Exclude<keyof Given & string, keyof Options>
  : never;

/** `NoInfer`, which came only in 5.4. It keeps `const r: Result<User> = …` from inferring `Value`. */
type Written<T> = [T][T extends unknown ? 0 : never];
