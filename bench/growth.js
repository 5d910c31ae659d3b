// How each cost grows when its input is ten times as large.

import { causedBy, isNetwork, rethrow, strict, summaryOf } from 'await-bounce';
import dropIn from 'await-bounce/await-to-js';
import { chainOf, keysOf, listOf, rejectSoon, rulesOf } from './failures.js';

const plain = new Error('no user');
const isAbort = causedBy('abort');
const errWith = async (reason, errorExt) => (await strict(rejectSoon(reason), { errorExt }))[0];

async function rethrown(turns) {
  const signal = AbortSignal.abort(plain);
  let err = plain;
  for (let turn = 0; turn < turns; turn++) {
    [err] = await strict(rejectSoon(err), { is: signal, errorExt: { turn } });
  }
}

/** The smaller size, how to make an input of a size, and what to do with that. */
const cases = {
  'causedBy, causes': [100, chainOf, isAbort],
  'causedBy, a list': [100, listOf, isAbort],
  'a name, causes': [1000, chainOf, isNetwork],
  'strict, rules': [
    100,
    rulesOf,
    (is) => strict(rejectSoon(plain), { is, defaults: 0, log: null }),
  ],
  'rethrow, rules': [100, rulesOf, (rules) => rethrow(plain, rules)],
  // V8 itself slows down a little as an object grows, so this is the measure for the next five.
  'Object.assign, keys': [1000, keysOf, (keys) => Object.assign(new Error(), keys)],
  'an object rule, keys': [1000, keysOf, (keys) => rethrow(keys, keys, { return: true })],
  'strict, keys of context': [1000, keysOf, (keys) => errWith(plain, keys)],
  'the drop-in, keys of context': [1000, keysOf, (keys) => dropIn(rejectSoon(plain), keys)],
  'create, keys of context': [1000, keysOf, (errorExt) => strict.create({ errorExt })],
  'a reason, keys': [1000, keysOf, (keys) => strict(rejectSoon(keys))],
  'copies of copies': [1000, Number, rethrown],
  'summaryOf, causes': [1000, chainOf, summaryOf],
  'summaryOf, a list': [1000, listOf, summaryOf],
  'summaryOf, keys of context': [1000, (size) => errWith(plain, keysOf(size)), summaryOf],
};

async function bestTime(action, input, rounds) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await action(input);
    best = Math.min(best, performance.now() - start);
  }
  return best * 1000;
}

/** For each case, the best microseconds at its size and at ten times that. */
export async function growth(rounds) {
  const rows = [];
  for (const [name, [size, make, action]] of Object.entries(cases)) {
    // The larger comes first, and warms the code up for both.
    const large = await bestTime(action, await make(size * 10), rounds);
    rows.push({ name, size, small: await bestTime(action, await make(size), rounds), large });
  }
  return rows;
}
