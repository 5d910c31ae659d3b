// What the CommonJS build has in place of `import Bounce from '@hapi/bounce'`.
//
// The condition `module` keeps Bounce from a bundler that imports this package. It can't do so for
// one that requires it: `module` must lead to ESM, and `require` must give a function.

import * as portable from '../bounce/portable.js';

declare const require: (name: string) => typeof portable;

// Outside the `try`, because Rollup leaves a `require` in one as it is, even in ESM output.
const requireBounce = (): typeof portable => require('@hapi/bounce');

export default loadBounce();

function loadBounce(): typeof portable {
  try {
    return requireBounce();
  } catch (fault) {
    // In esbuild's ESM output, Bounce's own `require('assert')` throws.
    if (!String(fault).includes('Dynamic require of')) throw fault;
    return portable;
  }
}
