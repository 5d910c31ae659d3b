// The predicates that Bounce answers. Only `isError` is a type guard. Were `isSystem` one,
// TypeScript would narrow an Error to `never` in its `else` branch.

import { attempt } from '../values.js';
import * as bounce from './bounce.js';

/** Whether `reason` is an Error of any realm, a DOMException included. */
export const isError = (reason: unknown): reason is Error =>
  !!attempt(() => bounce.isError(reason));

/**
 * The rule `'system'`: an EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError
 * or failed assertion, unless Boom has wrapped it. A failed `fetch` is one: see `isBug`.
 */
export const isSystem = (reason: unknown): boolean => !!attempt(() => bounce.isSystem(reason));

/** The rule `'boom'`: an error that Boom has made or wrapped. */
export const isBoom = (reason: unknown): boolean => !!attempt(() => bounce.isBoom(reason));
