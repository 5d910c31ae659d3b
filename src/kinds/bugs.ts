// What an error says about whose fault it is.

import { isInstance } from '../bounce/realms.js';
import { isSystem } from '../bounce/system.js';
import { fieldOf } from '../values.js';
import type { Clues } from './clues.js';
import { badData } from './tables/bad-data.js';
import { stackOverflows, undiciFaults, undiciStack } from './tables/mistakes.js';
import { fits } from './tables/table.js';

/** A system error that does not report bad data. */
export const looksLikeBug = (clues: Clues): boolean =>
  isSystem(clues.err)
    ? ![SyntaxError, URIError].some((type) => isInstance(clues.err, type)) && !reportsBadData(clues)
    : fits(clues, stackOverflows);

/** Node's WebSocket reports a failed connection by a TypeError with no message. */
const reportsBadData = (clues: Clues): boolean =>
  fits(clues, badData) || (clues.message === '' && isFromUndici(clues));

/** Whether undici tripped over what a server sent. An assertion of its own is never the app's. */
export const isUndiciFault = (clues: Clues): boolean =>
  undiciFaults.includes(clues.message) || (clues.code === 'ERR_ASSERTION' && isFromUndici(clues));

const isFromUndici = ({ err }: Clues): boolean => undiciStack.test(fieldOf(err, 'stack') as string);
