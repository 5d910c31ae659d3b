// Classes that a bundler has renamed. tests/runtimes bundles the real clients.

import test from 'ava';
import { errorOfClass as ofClass, errorWith } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

const minifiedNames = ['e', '$a', ''];
const noResponse = { status: undefined, headers: undefined };

test("a bundler's suffix is ignored, on the class and on a name that was taken from it", (t) => {
  const table = {
    APIConnectionError2: 'network',
    APIConnectionError$1: 'network',
    PoolTimeoutError12: 'timeout',
    UserAbortError$a: 'abort',
    InvalidTimeoutError2: '',
    NetworkError404: '',
    NetworkErrors: '',
  };
  for (const [name, names] of Object.entries(table)) {
    t.deepEqual([ofClass(name), errorWith({ name })].map(namesOf), [names, names], name);
  }
});

test("the words of Stainless's SDKs count only where there was no response", (t) => {
  const table = {
    'Connection error.': 'network',
    'Connection error. This may be caused by passing an undici dispatcher': 'network',
    'Request timed out.': 'timeout',
    'Request timed out. Node.js fetch timed out waiting for response headers': 'timeout',
    'Giving up on waiting for file 7 to finish processing after 5 milliseconds.': 'timeout',
    'Request was aborted.': 'abort',
  };
  const responses = [
    { status: 401, headers: {} },
    { status: undefined, headers: {} },
    { status: undefined },
    {},
  ];
  for (const type of minifiedNames) {
    for (const [message, names] of Object.entries(table)) {
      t.is(namesOf(ofClass(type, { message, ...noResponse })), names, message);
      for (const more of responses) t.is(namesOf(ofClass(type, { message, ...more })), '', message);
    }
    const cause = new TypeError('x is not a function');
    t.is(namesOf(ofClass(type, { message: 'Connection error.', cause, ...noResponse })), 'bug');
  }
});

test('the other clients are known by a type or a wording', (t) => {
  const table = [
    [{ type: 'StripeConnectionError' }, 'network'],
    [
      { type: 'StripeConnectionError', detail: errorWith({ code: 'ETIMEDOUT' }) },
      'network timeout',
    ],
    [{ type: 'StripeConnectionError', statusCode: 500 }, ''],
    [{ type: 'StripeConnectionError', status: 500 }, ''],
    [{ type: 'StripeCardError' }, ''],
    [{ type: 'aborted', message: 'The operation was aborted.' }, 'abort'],
    [{ type: 'aborted', message: 'The launch was aborted.' }, ''],
    [{ type: 'system', code: 'ERR_STREAM_PREMATURE_CLOSE' }, 'network'],
    [{ message: 'Connection timeout' }, 'timeout'],
  ];
  for (const type of minifiedNames) {
    for (const [fields, names] of table) {
      t.is(namesOf(ofClass(type, fields)), names, JSON.stringify(fields));
    }
  }
  t.is(namesOf(ofClass('SettingsError', { message: 'Connection timeout' })), '');
  t.is(namesOf(new Error('Connection timeout')), '');
});
