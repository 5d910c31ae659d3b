// What an error says about a lost connection, for and against.

import { attempt, fieldOf, isPlainObject } from '../values.js';
import { carries, type Clues } from './clues.js';
import { driverReports } from './databases.js';
import { connectionClaims, connectionCode, misuseWords, outageWords } from './tables/claims.js';
import { placeholder, refusalWords } from './tables/claims.js';
import { apiErrors, fetchFailures, lostConnections } from './tables/connections.js';
import { databaseOutages } from './tables/databases.js';
import { aborts } from './tables/interruptions.js';
import { fits } from './tables/table.js';

/** Whether it has a code, a wording or a class that only a lost connection has. */
export const reportsLoss = (clues: Clues): boolean =>
  isFailedFetch(clues) ||
  (fits(clues, lostConnections) && !isFromSpawn(clues)) ||
  driverReports(clues, databaseOutages) ||
  isExpo(clues);

/** Whether it is named like a lost connection, as many other failures of a driver are too. */
export const claimsLoss = (clues: Clues): boolean => fits(clues, connectionClaims);

/** An SDK that keeps the words of `fetch` in a class of its own says "no response" by status 0. */
const isFailedFetch = (clues: Clues): boolean =>
  (clues.name === 'TypeError' ||
    clues.className === 'TypeError' ||
    (clues.name !== '' && fieldOf(clues.err, 'status') === 0)) &&
  fits(clues, fetchFailures);

/** A child process that times out, or closes its input, has the code of a socket. */
const isFromSpawn = ({ err }: Clues): boolean => /^spawn/.test(fieldOf(err, 'syscall') as string);

/**
 * Expo's `fetch` puts 'fetch failed: ' before the words of iOS or Android, as apps do before an
 * HTTP status. Its class sets no name, and always sets `cause`, if only to `undefined`.
 */
const isExpo = (clues: Clues): boolean =>
  clues.className === 'FetchError' &&
  clues.name === '' &&
  clues.message.startsWith('fetch failed: ') &&
  Object.keys(clues.err as Error).includes('cause') &&
  !fits(clues, aborts);

/** Whether a server may have answered, and the loss that the error reports be that server's own. */
export const mayBeRelayed = (clues: Clues): boolean =>
  apiErrors.includes(clues.name) ||
  // Only `fetch` puts those words in a real TypeError, whoever has added a status since.
  (clues.className !== 'TypeError' &&
    hasStatus(clues, /^[45]\d\d$/) &&
    !isUnansweredOctokit(clues) &&
    // Nothing but its words reports the loss.
    !reportsLoss(Object.assign({}, clues, { message: '' })));

/** Octokit makes up the status 500 for a request that got no response. Version 8 keeps no `cause`. */
const isUnansweredOctokit = ({ err, name }: Clues): boolean =>
  name === 'HttpError' &&
  fieldOf(err, 'status') === 500 &&
  isPlainObject(fieldOf(err, 'request')) &&
  !fieldOf(err, 'response');

const hasStatus = ({ err }: Clues, status: RegExp): boolean =>
  ['status', 'statusCode', 'code'].some((key) =>
    attempt(() => status.test(fieldOf(err, key) as string)),
  );

/** Whether anything on the error, or inside it, shows another failure than a lost connection. */
export const speaksAgainstLoss = (clues: Clues): boolean =>
  hasOtherCode(clues) ||
  hasStatus(clues, /^4\d\d$/) ||
  [clues.name, clues.className, clues.code].some(saysMisuse) ||
  (refusalWords.test(clues.message) && !outageWords.test(clues.message)) ||
  // A serialised bug is no 'bug', but it is no lost connection either.
  /^(Reference|Type)Error$/.test(clues.name) ||
  carries(clues, speaksAgainstLoss);

/** A number may just stand for the class, as 19 does in a DOMException named NetworkError. */
const hasOtherCode = (clues: Clues): boolean =>
  clues.code
    ? !connectionCode.test(clues.code) && !placeholder.test(clues.code)
    : !!fieldOf(clues.err, 'code') && !claimsLoss(clues);

export const saysMisuse = (text: string): boolean =>
  misuseWords.test(text) && !placeholder.test(text);
