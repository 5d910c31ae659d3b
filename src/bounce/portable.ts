// Bounce's three predicates, for where Bounce can't answer: on errors from another realm, and in
// browsers and edge workers, whose build has this file in place of bounce.ts.

import { fieldOf } from '../values.js';
import { isInstance } from './realms.js';

interface Marked extends Error {
  isBoom?: unknown;
  code?: unknown;
  generatedMessage?: unknown;
}

const systemClasses = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export const isError = (reason: unknown): reason is Marked => isInstance(reason, Error);

export const isBoom = (reason: unknown): boolean => isError(reason) && !!reason.isBoom;

export const isSystem = (reason: unknown): boolean =>
  isError(reason) &&
  !reason.isBoom &&
  (systemClasses.some((type) => isInstance(reason, type)) || isAssertion(reason));

/**
 * Node's and Hoek's assertion classes can't be imported here, so this goes by fields and names. Each
 * has two tests, because context may overwrite `name` or `code`, and a minifier may rename a class.
 */
const isAssertion = (err: Marked): boolean =>
  err.generatedMessage !== undefined ||
  // TypeBox has a class of this name too, but it leaves the errors named 'Error'.
  (err.constructor.name === 'AssertError' && fieldOf(err, 'name') !== 'Error') ||
  err.name === 'AssertError' ||
  (err.name === 'AssertionError' && err.code === 'ERR_ASSERTION');
