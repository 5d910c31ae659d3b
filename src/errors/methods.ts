// A copy lacks the `#private` members of its original, and is no key in its WeakMaps. So some
// inherited methods fail on it. The source of a method decides where it runs:
//
// 1. One that shows no sign of needing the original is left on the prototype.
// 2. One that has `this.#` runs on the original.
// 3. One that looks itself up, as in `details.get(this)`, runs on the original too. On the copy it
//    might not throw, but just find nothing.
// 4. Any other runs on the copy, which has the context. If it throws, it runs again on the original.
//
// The original still has a value that context has replaced, as in `{ token: undefined }`. So from
// then on, 3 and 4 take their careful form: they run on the copy, and run again on the original only
// after a complaint about a private member.
//
// A method can still fail if a generator or callback reads the member through `super` or a helper.

import { define } from '../fields.js';
import { fieldOf, lineage, sourceOf, tagOf } from '../values.js';

/**
 * `.#field`, `super`, or `this` handed on: to the helpers that compilers put in place of both, to a
 * WeakMap, or as `{ error: this }`. Hermes gives `[bytecode]` for every source.
 */
const signsOfNeed = /\.#|\bsuper\b|[(,=:?[]\s*this\b(?![.[])|\[bytecode]/;

const mayNeedOriginal = (value: unknown): value is Function =>
  typeof value === 'function' && signsOfNeed.test(sourceOf(value));

const tiedKeys = /* @__PURE__ */ new WeakMap<object, PropertyKey[]>();

/** The getters of a class, and its methods that may need the original. A class is read only once. */
export function tiedKeysOf(prototype: object): PropertyKey[] {
  let keys = tiedKeys.get(prototype);
  if (!keys) {
    keys = [];
    // The last two are `Error.prototype` and `Object.prototype`, which work on any object.
    for (const holder of lineage(prototype).slice(0, -2)) {
      for (const key of Reflect.ownKeys(holder)) {
        const field = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
        if (key !== 'constructor' && (field.get || mayNeedOriginal(fieldOf(prototype, key))))
          keys.push(key);
      }
    }
    tiedKeys.set(prototype, keys);
  }
  return keys;
}

/**
 * - V8, TypeScript: Cannot read private member, Cannot write private member
 * - V8, for a private method: Receiver must be an instance of class
 * - Bun, Safari: Cannot access invalid private field, Cannot access private method
 * - Firefox: can't access private field or method, can't set private field
 * - esbuild: Cannot read from private field, Cannot write to private field
 * - Babel: Private element is not present, attempted to use private field
 */
const complaint =
  /^(Cannot|can't|attempted to) (read|write|access|[gs]et|use)( \w+)? private (member|field|method)|^Private element |^Receiver must be an instance /;

const isComplaint = (fault: unknown): boolean =>
  fieldOf(fault, 'name') === 'TypeError' && complaint.test((fault as Error).message);

/** What a copy of `original` needs in place of an inherited method. Any other value is itself. */
export function standInFor(method: unknown, original: object): unknown {
  if (!mayNeedOriginal(method)) return method;
  const source = sourceOf(method);
  if (source.includes('this.#')) return method.bind(original);

  const retrying = (mayRetry: (fault: unknown) => boolean): Function =>
    function (this: unknown, ...args: unknown[]): unknown {
      const recover = (fault: unknown): unknown => {
        // A method that throws its own error has not failed.
        if (fault === this || !mayRetry(fault)) throw fault;
        return method.apply(original, args);
      };
      try {
        const result: unknown = method.apply(this, args);
        const isPromise = tagOf(result) === '[object Promise]';
        return isPromise ? (result as Promise<unknown>).catch(recover) : result;
      } catch (fault) {
        return recover(fault);
      }
    };
  const standIn: unknown = source.includes('.get(this)')
    ? method.bind(original)
    : retrying(() => true);
  // On the function itself, where a later copy finds it, even if another entry makes that copy.
  return define(standIn, 'afterReplacing', retrying(isComplaint), false);
}

/** The careful form of a stand-in. Any other value stays as it is. */
export const carefulFormOf = (value: unknown): unknown =>
  (typeof value === 'function' && fieldOf(value, 'afterReplacing')) || value;
