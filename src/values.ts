// Helpers for values that we don't control: any getter or proxy trap can throw.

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

/** One field, or `undefined` if it can't be read. */
export const fieldOf = (holder: unknown, key: PropertyKey): unknown =>
  attempt(() => (Object(holder) as Fields)[key]);

/** A view of `holder` in which a field that can't be read is `undefined`. */
export const readable = (holder: unknown): Fields =>
  new Proxy({}, { get: (_, key) => fieldOf(holder, key) });

/** Anything but a primitive, so functions too. */
export const isObject = (value: unknown): value is Fields =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** An object that can hold options or context: no array, no function. */
export const isRecord = (value: unknown): value is Fields =>
  isObject(value) && typeof value !== 'function' && !Array.isArray(value);

/** Has one prototype at most. Another realm's `Object.prototype` is not ours, but has none either. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export const isThenable = (value: unknown): boolean =>
  isObject(value) && typeof fieldOf(value, 'then') === 'function';

export const hasOwn = (holder: unknown, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(holder, key);

export const isEnumerable = (holder: unknown, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(holder, key);

/** `value` and its prototypes, nearest first. Recursive, so that an endless proxy chain throws. */
export const lineage = (value: unknown): object[] =>
  isObject(value) ? [value, ...lineage(Object.getPrototypeOf(value))] : [];

/** Such as `[object RegExp]`, in whatever realm the value was made. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export const sourceOf = (fn: Function): string => Function.prototype.toString.call(fn);
