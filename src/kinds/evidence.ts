// Weighing what an error says against what it carries. The evidence counts in this order:
//
// 1. A report. A code, a wording or a class from the tables shows a lost connection. Beside an
//    HTTP status or in an API's error, a wording may be the server's own failure, and needs a real
//    loss inside.
// 2. A claim. A name such as ConnectionError shows one if there is a loss or a timeout inside, or
//    if nothing speaks against it.
// 3. A mistake inside. If either of those carries a bug or a bad request, it is a bug instead.
// 4. The class. Any other error is a bug if it is a system error that does not report bad data.
//
// Timeouts and aborts have tables of their own, and an error may have them beside another name.

import { isError } from '../bounce/system.js';
import { attempt } from '../values.js';
import { isUndiciFault, looksLikeBug } from './bugs.js';
import { carries, type Clues } from './clues.js';
import {
  claimsLoss,
  mayBeRelayed,
  reportsLoss,
  saysMisuse,
  speaksAgainstLoss,
} from './connections.js';
import { driverReports } from './databases.js';
import { timeoutClaims } from './tables/claims.js';
import { socketCodes } from './tables/connections.js';
import { databaseAborts, databaseTimeouts } from './tables/databases.js';
import { aborts, timeouts } from './tables/interruptions.js';
import { badRequestCodes, falseAborts } from './tables/mistakes.js';
import { fits } from './tables/table.js';

// Steps 1 and 2: is it a lost connection?

export const lostConnection = (clues: Clues): boolean =>
  ((reportsLoss(clues) && reportStands(clues)) || (claimsLoss(clues) && claimStands(clues))) &&
  !hidesMistake(clues);

/** Beside a status, a real loss inside counts. A plain object inside is the server's JSON. */
const reportStands = (clues: Clues): boolean =>
  !mayBeRelayed(clues) || (isError(clues.carried) && holdsLoss(clues));

const claimStands = (clues: Clues): boolean =>
  holdsLoss(clues) || ranOutOfTime(clues) || !speaksAgainstLoss(clues);

const holdsLoss = (clues: Clues): boolean =>
  carries(clues, (inner) => lostConnection(inner) || holdsLoss(inner));

/** Whether it reports or claims a loss, be that true or not. */
export const seemsLost = (clues: Clues): boolean => reportsLoss(clues) || claimsLoss(clues);

// Step 3: does it hide a mistake?

const hidesMistake = (outer: Clues): boolean =>
  !carriesSocketError(outer) &&
  carries(outer, (inner) =>
    seemsLost(inner)
      ? hidesMistake(inner)
      : (badRequestCodes.includes(inner.code) || (wrapsAnything(outer) && looksLikeBug(inner))) &&
        !isUndiciFault(inner),
  );

/** The usual case, and one that needs only one field of the inner error. */
const carriesSocketError = ({ carried }: Clues): boolean =>
  !!carried && socketCodes.includes(attempt(() => (carried as { code: string }).code) as string);

/** Node's `fetch` and most SDKs give every failure the same wrapper, whatever its cause. */
export const wrapsAnything = (clues: Clues): boolean =>
  clues.message === 'fetch failed' || claimsLoss(clues);

// Step 4: is it a bug?

export function isMistake(clues: Clues): boolean {
  if (clues.carried) return seemsLost(clues) ? hidesMistake(clues) : looksLikeBug(clues);
  // With nothing inside, the class rules most errors out, and is quicker to ask than the tables.
  return !isOrdinary(clues) && looksLikeBug(clues) && !seemsLost(clues);
}

/** A plain Error. Asking Bounce about it would take longer than all the rest. */
const isOrdinary = ({ name, className }: Clues): boolean => !name && !className;

// Timeouts and aborts

/** A client may report a timeout as a lost connection or an abort, and carry the timeout. */
export const ranOutOfTime = (clues: Clues): boolean =>
  fits(clues, timeouts) ||
  driverReports(clues, databaseTimeouts) ||
  (fits(clues, timeoutClaims) && !isBadSetting(clues)) ||
  (carries(clues, ranOutOfTime) && (seemsLost(clues) || calledOff(clues)));

/** Such as InvalidTimeoutError. A code counts only if it is about the timeout: INVALID_TIMEOUT. */
const isBadSetting = ({ name, className, code }: Clues): boolean =>
  [name, className, /timed?_?out/i.test(code) ? code : ''].some(saysMisuse);

export const calledOff = (clues: Clues): boolean =>
  (fits(clues, aborts) || driverReports(clues, databaseAborts)) && !fits(clues, falseAborts);
