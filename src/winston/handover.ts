// How things stood when winston got its copy. `toJSON` runs later, after the formats have edited it.

import { copyError } from '../errors/copy.js';
import { fieldOf, type Fields } from '../values.js';

export interface Handover {
  /** What was thrown. A tied `toJSON` reads this one. */
  reason: unknown;
  /** `reason` itself, unless that is no Error or context has needed a copy. */
  err: Error;
  /** What winston got. */
  copy: Fields;
  /** The values that `copy` had, before any format. */
  old: Fields;
  hasOld: (holder: unknown, field: PropertyKey) => boolean;
  isContext: (field: string) => boolean;
  isWinstons: (field: PropertyKey) => boolean;
}

export function recordHandover(
  logger: Fields,
  errorExt: object[],
  reason: unknown,
  err: Error,
  copy: Error & Fields,
): Handover {
  const old = copyError(copy) as Error & Fields;
  return {
    reason,
    err,
    copy,
    old,
    hasOld: (holder, field) => Object.is(fieldOf(holder, field), old[field]),
    isContext: (field) => errorExt.some((fields) => field in fields),
    isWinstons: (field) =>
      field === 'level' || field === 'timestamp' || field in Object(logger.defaultMeta),
  };
}
