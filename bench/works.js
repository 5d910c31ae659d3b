// What is timed. `prepare` makes a round's operation before the clock starts, and `each` is what
// `read` must give for every call, by contender where they differ. A slow work makes only a
// `share` of a round's calls. One may have a `read` of its own, and `isSync` leaves out the `await`.

import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { contenders } from './contenders.js';
import { axios500, failing, rejectSoon } from './failures.js';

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
const withContext = {
  share: 0.1,
  contenders: ['to', 'drop-in', 'await-to-js'],
  baselines: ['await-to-js'],
  prepare(calls) {
    const errors = Array.from({ length: calls }, () => new TypeError('bug'));
    return () => rejectSoon(errors.pop());
  },
  call: (wrap, operation, name) =>
    name === 'to'
      ? wrap(operation(), { is: 'any', errorExt: { id: 7, page: 'home' } })
      : wrap(operation(), { id: 7, page: 'home' }),
  each: -1,
};

/** All that a failure costs: the error is made, gets two keys, and has its stack read. */
const wholeFailure = {
  ...withContext,
  prepare: () => () => rejectSoon(new TypeError('bug')),
  read: ([err]) => (err.stack.length > 20 && err.id === 7 ? -1 : 0),
};

/** An error of axios from a real server, as both wrappers print it with no options. */
const loggingAxios = {
  contenders: ['to', 'uffbasse'],
  baselines: ['uffbasse'],
  share: 0.002,
  async prepare() {
    // The console does all its work but the write.
    console.error = new Console(new Writable({ write: (_chunk, _encoding, done) => done() })).error;
    return failing(await axios500());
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
  'context, if nobody reads the stack': withContext,
  'a whole failure with context': wholeFailure,
  'logging a failure of axios': loggingAxios,
};
