// Errors that have become plain objects. tests/runtimes has those of Redux Toolkit and Supabase.

import test from 'ava';
import { isError, to } from '../../src/index.js';
import { foreign, throwing } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

const table = [
  [{ name: 'TypeError', message: 'fetch failed' }, 'network'],
  [{ name: 'TypeError', message: 'fetch failed', [Symbol.toStringTag]: 'Error' }, 'network'],
  [{ name: 'Error', message: 'failed', code: 'ETIMEDOUT' }, 'network timeout'],
  [{ name: 'TimeoutError', message: '' }, 'timeout'],
  [{ name: 'AbortError', message: 'Aborted' }, 'abort'],
  [{ message: 'TypeError: fetch failed', code: '' }, 'network'],
  [{ message: 'AbortError: This operation was aborted' }, 'abort'],
  [foreign('({ name: "AbortError", message: "Aborted" })'), 'abort'],

  [{ name: 'NetworkError', message: 'no', status: 401 }, ''],
  [{ name: 'TypeError', message: 'x is not a function' }, ''],
  [{ message: 'TypeError: x is not a function' }, ''],
  [{ message: 'TypeError: fetch failed for user 7' }, ''],
];

test('a serialised error is sorted as the real one, but is never a system error or a bug', (t) => {
  for (const [reason, names] of table) {
    t.is(namesOf(reason), names, reason.message);
    t.false(isError(reason));
  }
  t.is(namesOf({ name: 'NetworkError', message: 'no', cause: new TypeError('oops') }), '');
  t.is(namesOf({ name: 'InternalError', message: 'too much recursion' }), '');
});

test('the Error that `to` makes of it has the same names', (t) => {
  for (const [reason, names] of table) {
    t.is(namesOf(to.sync(throwing(reason), { is: 'any' })[0]), names, reason.message);
  }
});

test('other objects are not serialised errors', (t) => {
  class Job {
    name = 'AbortError';
    message = 'Aborted';
  }
  const reasons = [
    new Job(),
    { message: 'socket hang up' },
    { name: 'AbortError', message: 7 },
    'TypeError: fetch failed',
    new Error('TypeError: fetch failed'),
  ];
  for (const reason of reasons) t.is(namesOf(reason), '');
});
