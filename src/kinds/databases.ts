import { isSystem } from '../bounce/system.js';
import type { Clues } from './clues.js';
import { fits, type Table } from './tables/table.js';

/** No driver makes a TypeError or the like of a failure, so one with its code or words is a bug. */
export const driverReports = (clues: Clues, table: Table): boolean =>
  fits(clues, table) && !isSystem(clues.err);
