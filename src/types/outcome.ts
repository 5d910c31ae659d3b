// From an operation and its options to the tuple.

import type { IfAny, IfLoose } from './conditions.js';
import type { WithContext, WithoutError } from './context.js';
import type { Guarded, Matched } from './matched.js';
import type { InForce } from './merged.js';
import type { StrictRule } from './strict.js';

/** The tuple of a call. `Value` and `Err` are `never` unless the caller has written them out. */
export type Outcome<Value, Err, Inferred, O extends InForce> = [Value] extends [never]
  ? Tuple<ResultOf<Inferred, O>, Err, O>
  : Tuple<ResultOf<Value, O>, Err, O>;

/**
 * If `is` is surely `[]` there is no `err`, and so nothing to check before the result is used. `any`
 * may be any rule. The branches are in a box, as in `WithContext` and for the same reason.
 */
type Tuple<Value, Err, O extends InForce> = ([IfAny<O['is'], unknown, RuleOf<O>>] extends [
  readonly never[],
]
  ? [WithoutError<Value, O['errorExt']>]
  : [WithContext<Value, ErrorOf<Err, O>, O['errorExt']>])[0];

type RuleOf<O extends InForce> = O['strict'] extends true
  ? StrictRule<O['is'], O['defaults']>
  : O['is'];

/** What an operation succeeds with. A function is called, unless it is a thenable too. */
export type ValueOf<Operation> = Operation extends { then: Function }
  ? Awaited<Operation>
  : Operation extends (...args: never) => infer Returned
    ? Awaited<Returned>
    : Operation;

/** `undefined` needs a branch of its own: without `strictNullChecks` it extends every type. */
type ResultOf<Value, O extends InForce> = O['is'] extends 'any'
  ? Value
  : O['rethrow'] extends undefined
    ? Value | Beside<Value, Replacement<O>>
    : O['rethrow'] extends 'unmatched' | 'any'
      ? Value
      : Value | Beside<Value, Replacement<O>>;

/** `strict` never puts `undefined` in the place of a failure. */
type Replacement<O extends InForce> = O['strict'] extends true
  ? Exclude<Meant<O['defaults']>, undefined>
  : Meant<O['defaults']>;

/** Leaves out a default that is a `Value` already. On `Row[] | []`, `push` would not compile. */
type Beside<Value, Defaults> = Defaults extends object ? Exclude<Defaults, Value> : Defaults;

/** Without `strictNullChecks`, `defaults: null` has the type `any`, which would swallow `Value`. */
type Meant<Defaults> = IfLoose<IfAny<Defaults, never, Defaults>, Defaults>;

type ErrorOf<Err, O extends InForce> = [Err] extends [never] ? Matched<O['is']> : Guarded<Err>;
