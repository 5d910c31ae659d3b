import { setTimeout } from 'node:timers/promises';
import { types } from 'node:util';
import test from 'ava';
import DataLoader from 'dataloader';
import dropIn from '../../src/await-to-js.js';
import to, { isNetwork, rethrow, strict } from '../../src/index.js';
import { errWith } from '../helpers/context.js';
import {
  errorWith,
  foreign,
  PrivateError,
  readMissingFile,
  reasonOf,
} from '../helpers/failures.js';
import { throwing, withThrowingGetter } from '../helpers/failures.js';

test('a copy gets the own enumerable fields, and the thrown error gets none', async (t) => {
  const reason = await reasonOf(readMissingFile);
  const before = { ...reason };
  const key = Symbol('key');
  const errorExt = Object.assign(Object.create({ inherited: 1 }), { id: 7, [key]: 8 });
  Object.defineProperty(errorExt, 'hidden', { value: 1 });

  const err = errWith(reason, errorExt);
  t.deepEqual({ ...reason }, before);
  t.deepEqual({ ...err }, { ...before, id: 7, [key]: 8 });
  t.deepEqual(Object.getOwnPropertyDescriptor(err, 'id'), {
    value: 7,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});

test('a logged error gets them too, and a silenced one is not touched', async (t) => {
  const logged = [];
  await to(Promise.reject('text'), { errorExt: { id: 7 }, log: (err) => logged.push(err) });
  t.like(logged, [{ message: 'text', id: 7 }]);

  const silenced = new Error();
  await to(Promise.reject(silenced), { errorExt: { id: 7 }, log: null });
  t.false('id' in silenced);
});

test('with no keys in the context, err is the thrown error itself', (t) => {
  const reason = new Error();
  const empty = [undefined, {}, Object.create({ inherited: 1 }), withThrowingGetter({}, 'id')];
  for (const errorExt of empty) t.is(errWith(reason, errorExt), reason);
  t.is(to.create({ errorExt: {} }).sync(throwing(reason), { is: 'any', errorExt: {} })[0], reason);
});

test('even a value that the error has already makes a copy', (t) => {
  const reason = errorWith({ id: 7 });
  t.not(errWith(reason, { id: 7 }), reason);
});

test("an inner call's context is still there, and an outer call's does not reach it", (t) => {
  const inner = errWith(new Error(), { id: 1, table: 'users' });
  const outer = errWith(inner, { id: 2, page: 'home' });
  t.deepEqual({ ...outer }, { id: 2, table: 'users', page: 'home' });
  t.deepEqual({ ...inner }, { id: 1, table: 'users' });
});

test('overwriting makes a copy, and leaves the original without any of the fields', async (t) => {
  const reason = await reasonOf(readMissingFile);
  const err = errWith(reason, { id: 7, code: 'NO_CONFIG' });
  t.deepEqual({ ...err }, { ...reason, id: 7, code: 'NO_CONFIG' });
  t.is(reason.code, 'ENOENT');
  t.false('id' in reason);
  t.is(errWith(reason, { message: 'mine' }).message, 'mine');
  t.regex(reason.message, /^ENOENT/);
});

const originals = {
  'an ordinary error': errorWith({ code: 'X' }),
  'a frozen error': Object.freeze(new RangeError('cold', { cause: 'why' })),
  'a sealed error': Object.seal(Object.assign(new Error('shut'), { code: 'X' })),
  'an AggregateError': Object.freeze(new AggregateError([new Error('one')], 'all')),
  'a DOMException': Object.preventExtensions(new DOMException('late', 'TimeoutError')),
  'a class with #private fields': Object.freeze(new PrivateError('teapot')),
  'a foreign error': foreign('Object.freeze(new TypeError("far"))'),
  'an error with no stack': Object.freeze(Object.create(Error.prototype)),
};

for (const [name, original] of Object.entries(originals)) {
  test(`the copy of ${name} answers as the original`, (t) => {
    const copy = errWith(original, { id: 7 });
    t.not(copy, original);
    t.true(types.isNativeError(copy));
    t.is(Object.getPrototypeOf(copy), Object.getPrototypeOf(original));
    for (const key of ['name', 'message', 'stack', 'cause', 'code', 'errors', 'status']) {
      t.is(copy[key], original[key], key);
    }
    t.deepEqual({ ...copy }, { ...original, id: 7 });
    t.false(Object.hasOwn(copy, '__proto__') || Object.hasOwn(copy, 'constructor'));
    t.is(errWith(copy, { id: 8 }).status, original.status);
  });
}

test('a method that reads #private fields works on the original and on a copy', (t) => {
  t.is(errWith(new PrivateError(), { id: 7 }).describe(), 'status 418');
  const copy = errWith(Object.freeze(new PrivateError()), { id: 7 });
  t.is(copy.describe(), 'status 418');
});

test("a DOMException's inherited code can be replaced", (t) => {
  const err = errWith(new DOMException('late', 'TimeoutError'), { code: 'SLOW' });
  t.deepEqual([err.name, err.message, err.code], ['TimeoutError', 'late', 'SLOW']);
});

/** What two callers and a plain `catch` see of one failure: in `err`, in the log, and as thrown. */
async function seenByCallers(operation) {
  const logged = [];
  const log = (err) => logged.push(err);
  const [[first], [second], , thrown] = await Promise.all([
    strict(operation, { errorExt: { email: 'ann' } }),
    dropIn(operation(), { order: 7 }),
    strict(operation, { errorExt: { page: 2 }, defaults: null, log }),
    reasonOf(operation),
  ]);
  return [first, second, ...logged, thrown].map((err) => ({ ...err }));
}

test('callers who share a rejection, a signal or a batch each see only their own keys', async (t) => {
  const rejection = Promise.reject(new Error('db down'));
  const signal = AbortSignal.timeout(1);
  const users = new DataLoader(() => Promise.reject(new Error('db down')));
  let id = 0;
  for (const operation of [
    () => rejection,
    () => setTimeout(20).then(() => signal.throwIfAborted()),
    () => users.load(id++),
  ]) {
    t.is(...(await Promise.all([reasonOf(operation), reasonOf(operation)])));
    t.deepEqual(await seenByCallers(operation), [{ email: 'ann' }, { order: 7 }, { page: 2 }, {}]);
  }
});

test("one caller's status does not change how another's failure is sorted", (t) => {
  const outage = new Error('connect ECONNREFUSED 127.0.0.1:5432');
  t.deepEqual([isNetwork(errWith(outage, { status: 503 })), isNetwork(outage)], [false, true]);
});

test('context never hides an inherited value in place', async (t) => {
  const signal = AbortSignal.abort();
  const upload = (options) => to(() => signal.throwIfAborted(), { is: 'abort', ...options });
  const [[named], [other]] = await Promise.all([upload({ errorExt: { name: 'a.png' } }), upload()]);
  t.deepEqual([named.name, other.name], ['a.png', 'AbortError']);
  t.is(other, signal.reason);
});

test('a value that the error inherits already becomes its own, for JSON', (t) => {
  t.is(JSON.stringify(errWith(new RangeError(), { name: 'RangeError' })), '{"name":"RangeError"}');
});

test('a getter of the context is read once', (t) => {
  const unwritable = [Object.freeze(new Error()), Object.preventExtensions(new Error())];
  for (const reason of [new Error(), errorWith({ id: 0 }), ...unwritable]) {
    let reads = 0;
    const errorExt = {
      user: undefined,
      get id() {
        return ++reads;
      },
    };
    t.deepEqual([errWith(reason, errorExt).id, reads], [1, 1]);
  }
});

test('so is one that comes first, or gives undefined, whoever adds the context', async (t) => {
  const adders = [
    errWith,
    (reason, errorExt) => dropIn(Promise.reject(reason), errorExt),
    (reason, decorate) => rethrow(reason, 'any', { decorate, return: true }),
  ];
  for (const add of adders) {
    for (const reason of [new Error(), Object.freeze(new Error())]) {
      let reads = 0;
      const id = { get: () => void reads++, enumerable: true };
      await add(reason, Object.create({ inherited: 1 }, { id }));
      t.is(reads, 1);
    }
  }
});

test('so is one beside a getter that throws', (t) => {
  let reads = 0;
  const counting = Object.defineProperty({}, 'id', { get: () => ++reads, enumerable: true });
  const err = errWith(new Error(), withThrowingGetter(counting, 'user'));
  t.deepEqual([{ ...err }, reads], [{ id: 1 }, 1]);
});

test('__proto__ from parsed JSON changes no prototype', (t) => {
  const errorExt = JSON.parse('{ "__proto__": { "admin": true } }');
  const app = to.create({ is: 'any', errorExt });
  for (const reason of [new RangeError(), Object.freeze(new RangeError())]) {
    const [err] = app.sync(throwing(reason), { errorExt });
    t.is(Object.getPrototypeOf(err), RangeError.prototype);
    t.is(err.admin, undefined);
    t.deepEqual(Object.keys(err), ['__proto__']);
  }
});

test('a getter that throws costs only its own field', (t) => {
  t.deepEqual({ ...errWith(new Error(), withThrowingGetter({ id: 7 }, 'user')) }, { id: 7 });
  const original = Object.freeze(withThrowingGetter(new Error('kept'), 'user'));
  t.like(errWith(original, { id: 7 }), { message: 'kept', id: 7 });
});

test("a proxy that can't be copied becomes the cause", (t) => {
  const trap = throwing(new Error('trap'));
  const reason = new Proxy(new Error('kept'), { defineProperty: trap, ownKeys: trap });
  const err = errWith(reason, { id: 7 });
  t.true(err.cause === reason);
  t.deepEqual([err.message, err.id], ['kept', 7]);
});

test('a proxy that gives nothing back becomes the cause', (t) => {
  const reason = new Proxy(new Error(), { get: throwing(new Error('trap')) });
  const err = errWith(reason, { id: 7 });
  t.deepEqual([err.cause === reason, err.id], [true, 7]);
});

test('a proxy that lets itself be read is copied', (t) => {
  const err = errWith(new Proxy(new Error('kept'), { defineProperty: () => true }), { id: 7 });
  t.deepEqual([err.message, err.id], ['kept', 7]);
});
