import to from '../../src/index.js';
import { throwing } from './failures.js';

/** The `err` of a call that fails with `reason` and has this context. */
export const errWith = (reason, errorExt) => to.sync(throwing(reason), { is: 'any', errorExt })[0];

/** A function that logs such a call's failure with the logger that it is given. */
export const through = (reason, errorExt) => (log) =>
  to(throwing(reason), { is: [], log, errorExt });
