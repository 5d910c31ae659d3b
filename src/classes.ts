import { attempt, hasOwn, lineage, sourceOf } from './values.js';

/** Finding out takes far longer than `instanceof`, so each class is looked at once. */
const classes = /* @__PURE__ */ new WeakSet<Function>();

/** Tells a constructor from a plain function, without calling it. */
export const isClass = (fn: Function): boolean =>
  classes.has(fn) ||
  // `Boolean` is a constructor too, but as in `filter(Boolean)` it is meant to be called.
  (fn !== Boolean &&
    !!attempt(() => (hasOwn(fn, Symbol.hasInstance) || hasClassPrototype(fn)) && classes.add(fn)));

function hasClassPrototype(fn: Function): boolean {
  const field = Object.getOwnPropertyDescriptor(fn, 'prototype');
  if (!field) return false;
  // A plain function's chain is a prototype that has only `constructor`, then `Object.prototype`.
  // That of a class compiled to ES5 has members, or is longer.
  const chain = lineage(fn.prototype);
  return (
    (chain.length > 2 && !isTestDouble(fn)) ||
    chain.some(
      (holder, index) =>
        (index === 0 || chain[index + 1]) &&
        Reflect.ownKeys(holder).some((key) => key !== 'constructor'),
    ) ||
    // With `class` syntax, `prototype` is read-only. In a frozen function it is too, so there the
    // source text decides.
    (!field.writable && (!Object.isFrozen(fn) || /^class\b/.test(sourceOf(fn))))
  );
}

/** The doubles of Vitest and of testdouble.js have the imitated function as a parent class. */
const isTestDouble = (fn: Function): boolean => '_isMockFunction' in fn || hasOwn(fn, 'toString');
