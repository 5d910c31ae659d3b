// What is known of a copy: its original, so that a signal knows a copy of its reason, and its context,
// which a summary shows. That is kept beside the errors, and no error keeps another alive through it.

import type { Entries } from '../fields.js';
import { fieldOf } from '../values.js';

interface Trace {
  /** Shared by an error and all its copies. Context may have given a copy another message. */
  token: { message: unknown };
  /** That of all layers. */
  context?: Entries;
}

const traces = /* @__PURE__ */ new WeakMap<object, Trace>();

/** Remembers where a copy comes from, and what context it is about to get. */
export function trace(copy: Error, original: Error, context: Entries): void {
  const from = traces.get(original) || { token: { message: fieldOf(copy, 'message') } };
  traces.set(original, from).set(copy, {
    token: from.token,
    context: from.context ? new Map([...from.context, ...context]) : context,
  });
}

/** For a primitive, a WeakMap gives `undefined`. */
const tokenOf = (value: unknown): unknown =>
  (traces.get(value as object) || { token: value }).token;

/** Whether `value` is `original`, but for context. For `includes`, NaN is NaN and 0 is -0. */
export const stemsFrom = (value: unknown, original: unknown): boolean =>
  [tokenOf(value)].includes(tokenOf(original));

export const messageAsThrown = (err: Error): string => (tokenOf(err) as Error).message;

export const contextOf = (err: object): Entries =>
  (traces.get(err) || {}).context || (new Map() as Entries);
