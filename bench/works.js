// What is timed. `prepare` makes a round's operation before the clock starts, and `each` is what
// `read` must give for every call, by contender where they differ.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { contenders } from './contenders.js';

const tick = Promise.resolve();

/** The error is made beforehand and comes after a tick: no stack capture, no rejection tracking. */
const rejectSoon = (error) => new Promise((_, reject) => tick.then(() => reject(error)));

export const failing = (error) => () => rejectSoon(error);

const succeeding = () => Promise.resolve(1);
const everyone = Object.keys(contenders);

class NotFound extends Error {}
class Denied extends Error {}

/** A successful call with a rule, against await-to-js's plain call. */
const withRule = (call) => ({
  contenders: ['to', 'await-to-js'],
  baselines: ['await-to-js'],
  call: (wrap, _operation, name) => (name === 'to' ? call(wrap) : wrap(succeeding())),
  each: 1,
});

/** A call that puts two fields on an error that no call has had before. */
const withContext = (reject) => ({
  contenders: ['to', 'drop-in', 'await-to-js'],
  baselines: ['await-to-js'],
  prepare(calls) {
    const errors = Array.from({ length: calls }, () => new TypeError('bug'));
    return () => reject(errors.pop());
  },
  call: (wrap, operation, name) =>
    name === 'to'
      ? wrap(operation(), { is: 'any', errorExt: { id: 7, page: 'home' } })
      : wrap(operation(), { id: 7, page: 'home' }),
  each: -1,
});

/** A failure that `to` holds against its tables, and that await-to-js just returns. */
const sorted = (provoke, call, each = -1) => ({
  contenders: ['to', 'await-to-js'],
  baselines: ['await-to-js'],
  prepare: async () => failing(await provoke().catch((err) => err)),
  call: (wrap, operation, name) => (name === 'to' ? call(wrap, operation()) : wrap(operation())),
  each: { to: each, 'await-to-js': -1 },
});

async function refusedFetch() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return fetch(`http://127.0.0.1:${port}`);
}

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
  'success, with classes': withRule((to) =>
    to(succeeding(), { is: [NotFound, Denied], rethrow: 'unmatched' }),
  ),
  'success, with an object rule': withRule((to) => to(succeeding(), { is: { code: 'ENOENT' } })),
  'error returned': {
    contenders: everyone,
    baselines: ['await-to-js', 'uffbasse'],
    // The default `to` returns only a system error, and `strict` only what is no bug.
    prepare: (_calls, name) =>
      failing(name === 'strict' ? new Error('ordinary') : new TypeError('bug')),
    call: (wrap, operation) => wrap(operation()),
    each: -1,
  },
  'silent fallback': {
    contenders: ['to', 'uffbasse'],
    baselines: ['uffbasse'],
    prepare: () => failing(new Error('ordinary')),
    call: (wrap, operation) => wrap(operation(), { defaults: 0, log: null }),
    each: 0,
  },
  'sorting an ENOENT': sorted(
    () => readFile(new URL('no-such-file', import.meta.url)),
    (to, promise) => to(promise, { is: 'any', rethrow: 'bug' }),
  ),
  'sorting a refused fetch': sorted(refusedFetch, (to, promise) =>
    to(promise, { is: 'network', rethrow: 'bug' }),
  ),
  'sorting an HTTP status': sorted(
    () => Promise.reject(new Error('HTTP 500')),
    (to, promise) => to(promise, { is: ['network', 'timeout'], defaults: 1, log: null }),
    1,
  ),
  'fresh error with context, rejected at once': withContext((error) => Promise.reject(error)),
  'fresh error with context, rejected after a tick': withContext(rejectSoon),
};
