// What is timed. `each` is what `read` must give for every call.

import { contenders } from './contenders.js';

const tick = Promise.resolve();

/** The error is made beforehand and comes after a tick: no stack capture, no rejection tracking. */
export const failing = (error) => () => new Promise((_, reject) => tick.then(() => reject(error)));

const succeeding = () => Promise.resolve(1);
const everyone = Object.keys(contenders);

export const works = {
  success: {
    contenders: everyone,
    baselines: ['await-to-js', 'try', 'es-toolkit'],
    call: (wrap) => wrap(succeeding()),
    each: 1,
  },
  'success, with options': {
    contenders: ['to', 'uffbasse'],
    baselines: ['uffbasse'],
    call: (wrap) => wrap(succeeding(), { defaults: 0, log: null }),
    each: 1,
  },
  'error returned': {
    contenders: everyone,
    baselines: ['await-to-js', 'uffbasse'],
    operation: failing(new TypeError('bug')),
    call: (wrap, operation) => wrap(operation()),
    each: -1,
  },
  'silent fallback': {
    contenders: ['to', 'uffbasse'],
    baselines: ['uffbasse'],
    operation: failing(new Error('ordinary')),
    call: (wrap, operation) => wrap(operation(), { defaults: 0, log: null }),
    each: 0,
  },
  'error with context': {
    contenders: ['to', 'drop-in', 'await-to-js'],
    baselines: ['await-to-js'],
    operation: failing(new TypeError('bug')),
    call: (wrap, operation, name) =>
      wrap(operation(), name === 'to' ? { errorExt: { id: 7 } } : { id: 7 }),
    each: -1,
  },
};
