import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import to from '../src/index.js';
import { foreign, revokedProxy, throwing, withThrowingGetter } from './helpers/failures.js';

class Subclass extends Promise {}
const reason = new RangeError('no');

test('every kind of operation gives a native promise', async (t) => {
  const operations = [
    7,
    () => 7,
    async () => 7,
    Subclass.resolve(7),
    foreign('Promise.resolve(7)'),
    { then: (resolve) => void resolve(7) },
    () => ({ then: (resolve) => void resolve(7) }),
  ];
  for (const operation of operations) {
    const promise = to(operation);
    t.is(Object.getPrototypeOf(promise), Promise.prototype);
    t.deepEqual(await promise, [null, 7]);
  }
});

test('a plain value may be empty or have a then that is no function', async (t) => {
  for (const value of [undefined, null, { then: 1 }]) t.deepEqual(await to(value), [null, value]);
});

test('a function is called once, at once, with no arguments and no this', async (t) => {
  const calls = [];
  const promise = to(function (...args) {
    calls.push([this, args]);
  });
  t.deepEqual(calls, [[undefined, []]]);
  await promise;
  t.is(calls.length, 1);
});

test('a thenable is subscribed to once, and not called if it is a function', async (t) => {
  let subscriptions = 0;
  const then = (resolve, reject) => {
    subscriptions++;
    reject(reason);
    resolve('too late');
  };
  const operation = Object.assign(() => t.fail(), { then });
  t.deepEqual(await to(operation), [reason, undefined]);
  t.is(subscriptions, 1);
});

test('an operation that can not be subscribed to is a failure', async (t) => {
  const operations = [
    { then: throwing(reason) },
    withThrowingGetter({}, 'then'),
    withThrowingGetter(Promise.resolve(), 'constructor'),
    Object.assign(Promise.resolve(), { then: throwing(reason) }),
    revokedProxy(),
    revokedProxy(() => {}),
  ];
  for (const operation of operations) {
    const [err] = await to(operation, { is: 'any' });
    t.true(err instanceof Error);
  }
});

test('the async stack trace names the function that awaited', async (t) => {
  async function load() {
    await setImmediate();
    throw new TypeError('late');
  }
  async function theAwaiter(operation, options) {
    const [err] = await to(operation, options);
    return err.stack;
  }
  t.regex(await theAwaiter(load()), /at async theAwaiter/);
  t.regex(await theAwaiter(load, { errorExt: { id: 1 } }), /at async theAwaiter/);
});

test('to works as a callback of map', async (t) => {
  t.deepEqual(await Promise.all([Promise.resolve(1), Promise.reject(reason)].map(to)), [
    [null, 1],
    [reason, undefined],
  ]);
  t.deepEqual([() => 1].map(to.sync), [[null, 1]]);
  t.deepEqual(await to(1, null), [null, 1]);
});
