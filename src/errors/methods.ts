// A copy lacks the `#private` members of its original, so some inherited methods fail on it.
//
// 1. A method whose source shows no sign of private members is left on the prototype.
// 2. One whose source has `this.#` runs on the original.
// 3. Any other runs on the copy, which has the context. Only if that ends in a complaint about a
//    private member does it run again, on the original.
//
// A method can still fail if a generator or callback reads the member through `super` or a helper.

import { fieldOf, sourceOf, tagOf } from '../values.js';

/**
 * `.#field`, `super`, or `this` passed on, as to the helpers that compilers put in place of both.
 * Hermes gives `[bytecode]` for every source.
 */
const mayNeedPrivate = /\.#|\bsuper\b|[(,=]\s*this\s*[,;)}]|\[bytecode]/;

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

/** What a copy of `original` needs in place of an inherited method, if anything. */
export function standInFor(method: Function, original: Error): Function | false {
  const source = sourceOf(method);
  if (source.includes('this.#')) return method.bind(original) as Function;
  return (
    mayNeedPrivate.test(source) &&
    function (this: unknown, ...args: unknown[]): unknown {
      const recover = (fault: unknown): unknown => {
        if (!isComplaint(fault)) throw fault;
        return method.apply(original, args);
      };
      try {
        // A method that was taken off its error has no `this`.
        const result: unknown = method.apply(this || original, args);
        const isPromise = tagOf(result) === '[object Promise]';
        return isPromise ? (result as Promise<unknown>).catch(recover) : result;
      } catch (fault) {
        return recover(fault);
      }
    }
  );
}
