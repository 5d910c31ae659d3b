// Weighing what an error says against what it carries.

import { attempt } from '../values.js';
import { isUndiciFault, looksLikeBug } from './bugs.js';
import { carries, type Clues } from './clues.js';
import { claimsLoss, reportsLoss, saysMisuse, speaksAgainstLoss } from './connections.js';
import { timeoutClaims } from './tables/claims.js';
import { socketCodes } from './tables/connections.js';
import { aborts, timeouts } from './tables/interruptions.js';
import { badRequestCodes } from './tables/mistakes.js';
import { fits } from './tables/table.js';

export const lostConnection = (clues: Clues): boolean =>
  (reportsLoss(clues) || (claimsLoss(clues) && claimStands(clues))) && !hidesMistake(clues);

export const isMistake = (clues: Clues): boolean =>
  !isOrdinary(clues) && (seemsLost(clues) ? hidesMistake(clues) : looksLikeBug(clues));

export const calledOff = (clues: Clues): boolean => fits(clues, aborts);

/** A client may report a timeout as a lost connection or an abort, and carry the timeout. */
export const ranOutOfTime = (clues: Clues): boolean =>
  fits(clues, timeouts) ||
  (fits(clues, timeoutClaims) && !saysMisuse(clues)) ||
  (carries(clues, ranOutOfTime) && (seemsLost(clues) || calledOff(clues)));

const seemsLost = (clues: Clues): boolean => reportsLoss(clues) || claimsLoss(clues);

/** A name is only a claim. A loss or a timeout inside proves it; else nothing may speak against it. */
const claimStands = (clues: Clues): boolean =>
  holdsLoss(clues) || ranOutOfTime(clues) || !speaksAgainstLoss(clues);

const holdsLoss = (clues: Clues): boolean =>
  carries(clues, (inner) => lostConnection(inner) || holdsLoss(inner));

/** Whether what seems a lost connection carries a bug, or a request that the caller got wrong. */
const hidesMistake = (outer: Clues): boolean =>
  !carriesSocketError(outer) &&
  carries(outer, (inner) =>
    seemsLost(inner)
      ? hidesMistake(inner)
      : badRequestCodes.includes(inner.code) ||
        (wrapsAnything(outer) && looksLikeBug(inner) && !isUndiciFault(inner)),
  );

/** The usual case, and one that needs only one field of the inner error. */
const carriesSocketError = ({ carried }: Clues): boolean =>
  !!carried && socketCodes.includes(attempt(() => (carried as { code: string }).code) as string);

/** Node's `fetch` and most SDKs give every failure the same wrapper, whatever its cause. */
const wrapsAnything = (clues: Clues): boolean =>
  clues.message === 'fetch failed' || claimsLoss(clues);

/** A plain Error that carries nothing. Asking Bounce about it would take longer than all the rest. */
const isOrdinary = ({ name, className, carried }: Clues): boolean =>
  !name && !className && !carried;
