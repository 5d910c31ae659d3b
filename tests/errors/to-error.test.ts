import { types } from 'node:util';
import test from 'ava';
import dropIn from '../../src/await-to-js.js';
import to from '../../src/index.js';
import { errWith } from '../helpers/context.js';
import { foreign, oddReasons, throwing, withThrowingGetter } from '../helpers/failures.js';

const errFrom = (reason) => to.sync(throwing(reason), { is: 'any' })[0];

const symbol = Symbol('why');
function retry() {}

// The reason, the message and the fields of the Error made from it.
const table = [
  [undefined, 'Empty error', {}],
  [null, 'Empty error', {}],
  ['', 'Empty error', {}],
  ['no way', 'no way', {}],
  [404, 'Error 404', { code: 404 }],
  [0, 'Error 0', { code: 0 }],
  [true, 'Success', { success: true }],
  [false, 'Failure', { success: false }],
  [retry, 'Function error', { functionName: 'retry', functionString: String(retry) }],
  [symbol, 'Symbol(why)', { originalValue: symbol }],
  [10n, '10', { originalValue: 10n }],
  [
    { message: 'gone', status: 410, [symbol]: 1 },
    'gone',
    { message: 'gone', status: 410, [symbol]: 1 },
  ],
  [{ message: '' }, '', { message: '' }],
  [Object.create({ message: 'inherited', other: 1 }), 'inherited', {}],
  [{ message: 5, name: 5, stack: 5, cause: 'inner' }, 'Object error', {}],
  [{ name: 'Remote', stack: 'at remote' }, 'Object error', { name: 'Remote', stack: 'at remote' }],
  [withThrowingGetter({ a: 1 }, 'message'), 'Object error', { a: 1 }],
  [['a', 'b'], 'Object error', {}],
  [Buffer.from('ab'), 'Object error', {}],
  [foreign('new Uint8Array(2)'), 'Object error', {}],
  [new Response('', { status: 404 }), 'Object error'],
];

test('a reason that is no Error becomes the cause of one', (t) => {
  for (const [reason, message, fields] of table) {
    const err = errFrom(reason);
    t.is(Object.getPrototypeOf(err), Error.prototype);
    t.is(err.message, message);
    t.true(Object.hasOwn(err, 'cause'));
    t.is(err.cause, reason);
    if (fields) t.deepEqual({ ...err }, fields);
  }
});

test('an Error of any realm is handed on as it is', (t) => {
  const errors = [
    Object.freeze(new Error()),
    new DOMException('gone', 'NotFoundError'),
    foreign('new Error()'),
    Object.create(Error.prototype),
  ];
  for (const error of errors) t.is(errFrom(error), error);
});

test('JSON shows the fields of a plain object as the reason had them', (t) => {
  const reason = { status: 404, message: 'no such order' };
  t.is(JSON.stringify(errFrom(reason)), JSON.stringify(reason));
  t.regex(errFrom(reason).stack, /^Error: no such order\n/);
});

test('an Error that we make is never a thenable', async (t) => {
  const then = (_resolve, reject) => reject('adopted');
  class Thenable extends Error {
    then = then;
  }
  class Inheriting extends Error {}
  Inheriting.prototype.then = then;

  const errorExt = { id: 7, then };
  const frozen = [new Thenable(), new Inheriting()].map(Object.freeze);
  for (const reason of [{ then }, new Error(), ...frozen]) {
    const err = errWith(reason, errorExt);
    t.is((await err).id, 7);
  }
  for (const reason of [undefined, ...frozen]) {
    const [err] = await dropIn(Promise.reject(reason), errorExt);
    t.is((await err).id, 7);
  }
  t.is(errFrom({ then: 'later' }).then, 'later');
});

test('a __proto__ field of the reason is data', (t) => {
  const err = errFrom(JSON.parse('{ "__proto__": { "admin": true } }'));
  t.is(Object.getPrototypeOf(err), Error.prototype);
  t.is(err.admin, undefined);
  t.deepEqual(Object.keys(err), ['__proto__']);
});

test('no reason is too odd, for err or for the log', (t) => {
  for (const [name, reason] of oddReasons()) {
    const errors = [errFrom(reason)];
    to.sync(throwing(reason), { log: (err) => errors.push(err) });
    t.is(errors.length, 2, name);
    for (const err of errors) {
      t.true(types.isNativeError(err), name);
      t.true(err === reason || Object.is(err.cause, reason), name);
    }
  }
});
