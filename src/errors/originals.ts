// Which error a copy was made from, so that a signal knows a copy of its reason. Nothing is put on
// an error. A trace leads only to other traces, so neither a copy nor its original keeps the other alive.

interface Trace {
  /** The trace of the error that this one is a copy of. */
  from?: Trace;
  /** The message as it was thrown. Context may have given a copy another. */
  message: string;
}

const traces = /* @__PURE__ */ new WeakMap<object, Trace>();

/** Remembers where a copy that has no context yet comes from, and gives it back. */
export function traced(copy: Error, original: Error): Error {
  const from = traces.get(original) || { message: copy.message };
  traces.set(original, from).set(copy, { from, message: from.message });
  return copy;
}

/** Whether `value` is `original`, a copy of it, or a copy of such a copy. */
export function stemsFrom(value: unknown, original: unknown): boolean {
  // For a primitive, a WeakMap gives `undefined`.
  const wanted = traces.get(original as object);
  let trace = traces.get(value as object);
  while (trace && trace !== wanted) trace = trace.from;
  // For `includes`, NaN is NaN and 0 is -0.
  return !!trace || [value].includes(original);
}

export const messageAsThrown = (err: Error): string => (traces.get(err) || err).message;
