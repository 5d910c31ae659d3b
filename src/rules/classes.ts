import { attempt, hasOwn, lineage, sourceOf } from '../values.js';

/** Tells a constructor from a plain function, without calling it. */
export const isClass = (fn: Function): boolean =>
  // `Boolean` is a constructor too, but as in `filter(Boolean)` it is meant to be called.
  fn !== Boolean && !!attempt(() => hasOwn(fn, Symbol.hasInstance) || hasClassPrototype(fn));

function hasClassPrototype(fn: Function): boolean {
  const field = Object.getOwnPropertyDescriptor(fn, 'prototype');
  return (
    !!field &&
    // A class compiled to ES5 is a plain function, but its prototype has members or a parent class.
    (Reflect.ownKeys(fn.prototype as object).some((key) => key !== 'constructor') ||
      (lineage(fn.prototype).length > 2 && !isTestDouble(fn)) ||
      // With `class` syntax, `prototype` is read-only. So is a frozen function's, hence the text.
      (!field.writable && (!Object.isFrozen(fn) || /^class\b/.test(sourceOf(fn)))))
  );
}

/** The doubles of Vitest and of testdouble.js have the imitated function as a parent class. */
const isTestDouble = (fn: Function): boolean => '_isMockFunction' in fn || hasOwn(fn, 'toString');
