// Bounce's three predicates, for where Bounce can't answer: on errors from another realm, and in
// browsers and edge workers, whose build has this file in place of bounce.ts.

import { isInstance } from './classes.js';

interface Marked extends Error {
  isBoom?: unknown;
  code?: unknown;
}

const systemClasses = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export const isError = (reason: unknown): reason is Marked => isInstance(reason, Error);

export const isBoom = (reason: unknown): boolean => isError(reason) && !!reason.isBoom;

export const isSystem = (reason: unknown): boolean =>
  isError(reason) &&
  !reason.isBoom &&
  (systemClasses.some((type) => isInstance(reason, type)) || isAssertion(reason));

/** Node's and Hoek's classes can't be imported here, so their errors are known by their marks. */
const isAssertion = ({ name, code }: Marked): boolean =>
  name === 'AssertError' || (name === 'AssertionError' && code === 'ERR_ASSERTION');
