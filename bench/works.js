// What is timed. `prepare` makes a round's operation before the clock starts, and `each` is what
// `read` must give for every call, by contender where they differ. A slow work makes only a
// `share` of a round's calls, and one may have a `read` of its own.

import { Console } from 'node:console';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { Writable } from 'node:stream';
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

/** All that a failure costs: the error is made, gets two keys, and has its stack read. */
const wholeFailure = {
  ...withContext(rejectSoon),
  share: 0.1,
  prepare: () => () => rejectSoon(new TypeError('bug')),
  read: ([err]) => (err.stack.length > 20 && err.id === 7 ? -1 : 0),
};

/** An error of axios from a real server, as both wrappers print it with no options. */
const loggingAxios = {
  contenders: ['to', 'uffbasse'],
  baselines: ['uffbasse'],
  share: 0.002,
  async prepare() {
    const { default: axios } = await import('axios');
    const server = createHttpServer((_request, response) => response.writeHead(500).end('{}'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/orders?key=1`;
    const err = await axios.post(url, { card: 1 }, { proxy: false }).catch((reason) => reason);
    server.close().closeAllConnections();
    // The console does all its work but the write.
    console.error = new Console(new Writable({ write: (_chunk, _encoding, done) => done() })).error;
    return failing(err);
  },
  call: (wrap, operation) => wrap(operation(), { defaults: 0 }),
  each: 0,
};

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
  'a whole failure with context': wholeFailure,
  'logging a failure of axios': loggingAxios,
};
