// How `rethrow`, `ignore` and `background` are called.

import type { Rule } from './rule.js';

/** The options of `rethrow`, `ignore` and `background`. */
export interface CatchOptions {
  /**
   * An error to use instead of the reason.
   * @default undefined
   */
  override?: Error | undefined;
  /**
   * Fields to write onto the error, or onto the override. A frozen or sealed error gives way to a copy.
   * @default undefined
   */
  decorate?: object | undefined;
  /**
   * Whether to return the error instead of throwing it.
   * @default false
   */
  return?: boolean | undefined;
}

type Throwing = CatchOptions & { return?: false | undefined };
type Overriding<Override> = CatchOptions & { override: Override };
type OptionalRule = Rule | null | undefined;
type Action = 'rethrow' | 'ignore' | undefined;

// These are aliases so that a user can re-export the helpers with `declaration` on. TypeScript can
// write an alias out in full there, but it would have to import an interface by name.
export type CatchHelper = {
  (reason: unknown, rule?: OptionalRule, options?: Throwing): undefined;
  <Override extends Error>(
    reason: unknown,
    rule: OptionalRule,
    options: Overriding<Override>,
  ): Override | undefined;
  <Reason>(
    reason: Reason,
    rule: OptionalRule,
    options: CatchOptions & { override?: undefined },
  ): Reason | undefined;
  <Reason>(reason: Reason, rule?: OptionalRule, options?: CatchOptions): Reason | Error | undefined;
};

export type Background = {
  (
    operation: unknown,
    action?: Action,
    rule?: OptionalRule,
    options?: Throwing,
  ): Promise<undefined>;
  <Override extends Error>(
    operation: unknown,
    action: Action,
    rule: OptionalRule,
    options: Overriding<Override>,
  ): Promise<Override | undefined>;
  (
    operation: unknown,
    action?: Action,
    rule?: OptionalRule,
    options?: CatchOptions,
  ): Promise<unknown>;
};
