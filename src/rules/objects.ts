import { misuse } from '../misuse.js';
import { isObject, isPlainObject, tagOf, type Fields } from '../values.js';

const maxDepth = 16;

/**
 * What a copy inherits, so that `__proto__` is a key like any other. With no prototype at all, V8
 * would make the copy a slow dictionary.
 */
const nothing = /* @__PURE__ */ Object.create(null) as object;

const isNested = (value: unknown): value is Fields => Array.isArray(value) || isPlainObject(value);

/** A deep copy of an object rule. Throws if the rule is cyclic or too deep. */
export function checkShape(shape: Fields, option: string, part = shape, depth = 1): Fields {
  if (depth > maxDepth) {
    throw misuse(option, shape, `a rule that is not cyclic or nested over ${maxDepth} deep`);
  }
  // A list keeps its length even if it ends in holes, as `Array(2)` does.
  const blank: unknown = Array.isArray(part) ? new Array(part.length) : Object.create(nothing);
  const copy = Object.assign(blank as Fields, part);
  for (const key in copy) {
    const value = copy[key];
    if (isNested(value)) copy[key] = checkShape(shape, option, value, depth + 1);
  }
  return copy;
}

/** Whether a reason, or a part of one, agrees with that part of an object rule. A getter may throw. */
export function agrees(actual: unknown, expected: unknown): boolean {
  if (!isObject(expected)) return Object.is(actual, expected);
  if (isNested(expected)) {
    return (
      isObject(actual) &&
      (!Array.isArray(expected) || (Array.isArray(actual) && actual.length === expected.length)) &&
      // `Reflect.ownKeys` would take twice as long.
      [...Object.keys(expected), ...Object.getOwnPropertySymbols(expected)].every(
        (key) => key in actual && agrees(actual[key], expected[key]),
      )
    );
  }
  if (tagOf(expected) === '[object RegExp]') {
    // On a fresh RegExp, because one with the g or y flag remembers its last match.
    return typeof actual === 'string' && new RegExp(expected).test(actual);
  }
  return actual === expected;
}
