import type { Rule } from './rule.js';

/** The options of `to`, `to.sync` and `to.create`. One that is `undefined` is absent, but see `defaults`. */
export interface Options<Defaults = unknown> {
  /**
   * Which failures come back as `err`. Any other is logged and replaced by `defaults`, or
   * thrown by a `strict` that has no `defaults`. `'any'` gets them all back, except that `strict` still
   * throws a bug. For a failure that only looks like one, name its `code`, or its class if that is
   * not built into the language.
   * @default 'system', and for `strict` every failure, or none if there are `defaults`
   */
  is?: Rule | undefined;
  /**
   * The result in place of a failure that `is` does not match. It is never called or cloned. If it
   * is `undefined` and there is no `is`, `strict` returns the failure and logs it too.
   * @default undefined
   */
  defaults?: Defaults | undefined;
  /**
   * Hears of each failure that `defaults` replaces, or was meant to. The console and an object with
   * an `error` method (pino, winston, NestJS's Logger) get its `summaryOf`. A function of your own
   * gets the real `err`, secrets included. `null` or `false` for silence.
   * @default console.error
   */
  log?: Logger | null | false | undefined;
  /**
   * Context for a returned or logged `err`, which is then a copy of the error with these fields.
   * What was thrown is never written to, and a failure that stays thrown gets no context.
   * @default undefined
   */
  errorExt?: object | undefined;
  /**
   * Which failures stay thrown, untouched and not logged. It is asked before `is`.
   * `'unmatched'` means all that `is` does not match. `strict` also throws a bug, unless `is` names
   * its `code` or a class that is not built in, or this is `[]` or `'unmatched'`.
   * @default undefined
   */
  rethrow?: Rule | 'unmatched' | undefined;
}

export type Logger = ((err: Error) => unknown) | { error: (err: Error) => unknown };
