import to from '../../src/index.js';
import { throwing } from './failures.js';

/** Whether `reason` comes back as `err` from a call with this `is`. */
export const matches = (is, reason) => to.sync(throwing(reason), { is, log: null })[0] !== null;
