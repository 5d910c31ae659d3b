import { format, inspect } from 'node:util';
import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import to from '../../src/index.js';
import {
  captureConsole,
  errorWith,
  readMissingFile,
  reasonOf,
  throwing,
} from '../helpers/failures.js';

/** What the console gets for a failure, by default and with each way to spell that out. */
async function printedFor(t, reason) {
  const calls = captureConsole(t);
  for (const log of [undefined, console, console.error])
    await to(throwing(reason), { is: [], log });
  t.deepEqual(
    calls.map((args) => args.length),
    [1, 1, 1],
  );
  return calls.flat();
}

const plain = {
  'an Error': new Error('everyday'),
  'an Error with no message': new Error(),
  'a subclass': new (class Conflict extends RangeError {})('taken'),
  'a DOMException': new DOMException('stop', 'AbortError'),
  'a missing file': await reasonOf(readMissingFile),
};
for (const [name, reason] of Object.entries(plain)) {
  test.serial(`${name} has nothing to hide, and is printed as itself`, async (t) => {
    for (const printed of await printedFor(t, reason)) t.is(printed, reason);
  });
}

const inheriting = (members) =>
  Object.setPrototypeOf(new Error('failed'), Object.create(Error.prototype, members));

const hiding = {
  'another field': errorWith({ token: 'secret' }),
  'a message': new Error('GET /?key=secret'),
  'a stack': errorWith({ stack: 'Error: GET /?key=secret' }),
  'a name': errorWith({ stack: 'Error', name: '/?key=secret' }),
  'a known field': errorWith({ path: '/?key=secret' }),
  'a symbol': errorWith({ [Symbol('options')]: 'secret' }),
  'a cause': new Error('failed', { cause: { token: 'secret' } }),
  'an inherited cause': inheriting({ cause: { get: () => ({ token: 'secret' }) } }),
  'a custom inspect': inheriting({ [inspect.custom]: { value: () => 'secret' } }),
  'a toJSON': inheriting({ toJSON: { value: () => 'secret' } }),
  'a reason that is no Error': { code: 'E_SESSION', token: 'secret' },
};
for (const [name, reason] of Object.entries(hiding)) {
  test.serial(`a secret in ${name} is not printed`, async (t) => {
    for (const printed of await printedFor(t, reason)) {
      t.notRegex(format(printed) + JSON.stringify(printed), /secret/);
    }
  });
}

test.serial('console.error counts as the default even if it is replaced later', async (t) => {
  const instance = to.create({ log: console.error });
  const calls = captureConsole(t);
  await instance(throwing(errorWith({ token: 'secret' })));
  t.deepEqual(calls[0][0].omitted, ['token']);
});

test.serial('the last resort prints summaries too', async (t) => {
  const calls = captureConsole(t);
  const failing = (code) => Promise.reject({ code, token: 'secret' });
  await to(failing('logged'), { log: () => failing('of the logger') });
  await reasonOf(to(failing('abandoned'), { defualts: 0 }));
  await setImmediate();
  t.deepEqual(
    calls.map(([err]) => err.code),
    ['logged', 'of the logger', 'abandoned'],
  );
  t.notRegex(inspect(calls, { depth: 9, showHidden: true }), /secret/);
});
