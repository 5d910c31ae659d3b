// What `causedBy` must not ask again, because a name has already weighed it. Node's `fetch` can hold a
// TypeError or an AbortError of its own, and that is not the app's bug or cancel.

import { attempt } from '../values.js';
import { isUndiciFault } from './bugs.js';
import { carries, type Clues } from './clues.js';
import { cluesOf } from './disguises.js';
import { isMistake, seemsLost, wrapsAnything } from './evidence.js';
import { isAbort, isBug } from './predicates.js';
import { badFormData } from './tables/bad-data.js';
import { isStainless } from './tables/claims.js';
import { timeouts } from './tables/interruptions.js';
import { fits } from './tables/table.js';

type Settled = [carried: unknown, predicates: unknown[]];

/** All the predicates that `settledBy` can give. */
export const settleable: unknown[] = [isBug, isAbort];

/** What `reason` carries, and the predicates whose "no" for `reason` holds for that too. */
export const settledInside = (reason: unknown): Settled =>
  attempt((): Settled => {
    const clues = cluesOf(reason);
    return [clues.carried, settledBy(clues)];
  }) || [undefined, []];

function settledBy(clues: Clues): unknown[] {
  if (clues.message === badFormData) return [isBug];
  // openai 7 ends a request that is late with an abort of its own, and keeps that as the `cause`.
  if (isStainless(clues.err) && fits(clues, timeouts)) return [isAbort];
  if (!seemsLost(clues) || isMistake(clues)) return [];
  // When the caller aborts, `fetch` throws the signal's reason. An abort in here is undici's own.
  if (clues.message === 'fetch failed') return [isBug, isAbort];
  // A code such as ERR_NETWORK gives its name without asking whether there is a bug inside.
  return wrapsAnything(clues) || carries(clues, isUndiciFault) ? [isBug] : [];
}
