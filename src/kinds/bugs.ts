// What an error says about whose fault it is.

import { fieldOf } from '../values.js';
import type { Clues } from './clues.js';
import { isInstance } from '../bounce/realms.js';
import { isSystem } from '../bounce/system.js';
import { badData } from './tables/bad-data.js';
import { stackOverflows, undiciFaults, undiciStack } from './tables/mistakes.js';
import { fits } from './tables/table.js';

/** A system error that does not report bad data. */
export const looksLikeBug = (clues: Clues): boolean =>
  isSystem(clues.err)
    ? ![SyntaxError, URIError].some((type) => isInstance(clues.err, type)) && !fits(clues, badData)
    : fits(clues, stackOverflows);

/** Whether undici tripped over what a server sent. An assertion of its own is never the app's. */
export const isUndiciFault = (clues: Clues): boolean =>
  undiciFaults.includes(clues.message) ||
  (clues.code === 'ERR_ASSERTION' && undiciStack.test(fieldOf(clues.err, 'stack') as string));
