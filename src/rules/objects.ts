import { misuse } from '../misuse.js';
import { isObject, lineage, safely, tagOf, type Fields } from '../values.js';

const maxDepth = 16;

/** Counts prototypes rather than compare with `Object.prototype`, which each realm has its own of. */
export const isPlainObject = (value: unknown): value is Fields =>
  isObject(value) && lineage(value).length < 3;

export function compileShape(shape: Fields, option: string): (reason: unknown) => boolean {
  function compile(expected: unknown, depth: number): (actual: unknown) => boolean {
    const isList = Array.isArray(expected);
    if (isList || isPlainObject(expected)) {
      if (depth > maxDepth) {
        throw misuse(option, shape, `a rule that is not cyclic or nested over ${maxDepth} deep`);
      }
      const fields: Fields = { ...(expected as Fields) };
      const checks = Reflect.ownKeys(fields).map((key) => {
        const agrees = compile(fields[key], depth + 1);
        return (actual: Fields) => key in actual && agrees(actual[key]);
      });
      const { length } = expected;
      return (actual) =>
        isObject(actual) &&
        (!isList || (Array.isArray(actual) && actual.length === length)) &&
        checks.every((check) => check(actual));
    }
    if (tagOf(expected) === '[object RegExp]') {
      // On a fresh RegExp, because one with the g or y flag remembers its last match.
      return (actual) => typeof actual === 'string' && new RegExp(expected as RegExp).test(actual);
    }
    return (actual) => Object.is(actual, expected);
  }

  return safely(compile(shape, 1));
}
