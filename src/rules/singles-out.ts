// Which rules are exact enough to get a bug back from `strict`. A library or an app may derive its
// everyday failures from TypeError, but no typo has such a class, or the code that the caller names.

import { isClass } from '../classes.js';
import type { Rule } from '../types/rule.js';
import { attempt, fieldOf, hasOwn, sourceOf } from '../values.js';
import { filterRule, matches } from './rule.js';

/** Whether `reason` matches a class in `is` that is not built in, or an object rule with a `code`. */
export const singlesOut = (is: Rule, reason: unknown): boolean =>
  matches(filterRule(is, isExact), reason, 'is');

const isExact = (rule: unknown): boolean =>
  typeof rule === 'function'
    ? isClass(rule) && !!attempt(() => !isBuiltIn(rule.prototype as object))
    : fieldOf(rule, 'code') !== undefined;

/**
 * Goes by the prototype, as `instanceof` does, since a proxy or an ES5 class may have that of a
 * built-in class. The source text knows the classes of other realms too.
 */
const isBuiltIn = (prototype: object): boolean =>
  hasOwn(prototype, 'constructor') &&
  /\[native code]\s*}\s*$/.test(sourceOf(prototype.constructor));
