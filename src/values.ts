// Looking at values that may fight back: any getter or proxy trap can throw.

/** An object whose fields are read by key. */
export type Fields = Record<PropertyKey, unknown>;

/** What `action` returns, or `undefined` if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A test that answers `false` where `test` would throw. */
export function safely(test: (value: unknown) => unknown): (value: unknown) => boolean {
  return (value) => {
    try {
      return !!test(value);
    } catch {
      return false;
    }
  };
}

/** Anything but a primitive, so functions too. */
export const isObject = (value: unknown): value is Fields => Object(value) === value;

/** An object that can hold options or context: no array, no function. */
export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `value` and its prototypes, nearest first. Recursive, so that an endless proxy chain throws. */
export const lineage = (value: unknown): object[] =>
  isObject(value) ? [value, ...lineage(Object.getPrototypeOf(value))] : [];

/** Such as `[object RegExp]`, in whatever realm the value was made. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export const sourceOf = (fn: Function): string => Function.prototype.toString.call(fn);

export const isThenable = /* @__PURE__ */ safely(
  (value) => value && typeof (value as Fields).then === 'function',
);
