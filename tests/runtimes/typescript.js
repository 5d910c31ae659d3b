import { join } from 'node:path';
import { root } from '../helpers/project.js';
import { tool } from './setup.js';

/** The `tsc` of each version that the manual names. */
export const compilers = {
  '5.0': tool('typescript5.0/bin/tsc'),
  '6.0': join(root, 'node_modules/typescript/bin/tsc'),
  7: tool('typescript7/bin/tsc'),
};
