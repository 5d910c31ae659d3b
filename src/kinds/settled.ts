// What `causedBy` must not ask again, because a name has already weighed it.

import { isSystem } from '../bounce/system.js';
import { attempt } from '../values.js';
import { reportsBadData } from './bugs.js';
import { cluesOf } from './disguises.js';
import { isMistake, lostConnection, seemsLost } from './evidence.js';
import { isAbort, isBug } from './predicates.js';

type Settled = [carried: unknown, predicates: unknown[]];

/**
 * What `reason` carries, and the predicates whose answer for `reason` holds for that too. The
 * TypeError inside a failed `fetch` is a bug only if the failed `fetch` is one.
 */
export const settledInside = (reason: unknown): Settled =>
  attempt((): Settled => {
    const clues = cluesOf(reason);
    if (lostConnection(clues)) return [clues.carried, [isBug, isAbort]];
    const isExcused = seemsLost(clues)
      ? !isMistake(clues)
      : isSystem(reason) && reportsBadData(clues);
    return [clues.carried, isExcused ? [isBug] : []];
  }) || [undefined, []];
