// How errors are sorted that no listed client throws: those of other libraries, those of runtimes that
// the tests can't run, and lookalikes. They are made by hand.
// tests/runtimes provokes real ones.

import test from 'ava';
import Boom from '@hapi/boom';
import { errorOfClass, errorWith, withThrowingGetter } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

function check(t, table, ...makers) {
  for (const [text, names] of Object.entries(table)) {
    for (const make of makers) t.is(namesOf(make(text)), names, text);
  }
}

test('the end of a name or a class decides', (t) => {
  const table = {
    PoolTimeoutError: 'timeout',
    UserAbortError: 'abort',
    DriverConnectionError: 'network',
    DriverNetworkError: 'network',
    InvalidTimeoutError: '',
    TimeoutErrorHandlerMissing: '',
    BookingCanceledError: '',
    CanceledError: '',
    InternalError: '',
  };
  check(t, table, errorOfClass, (name) => errorWith({ name }));
});

test('a code that says timeout decides', (t) => {
  const table = {
    ESOCKETTIMEDOUT: 'timeout',
    ER_LOCK_WAIT_TIMEOUT: 'timeout',
    RequestTimeout: 'timeout',
    TIMEOUT_ERR: 'timeout',
    QUERY_TIMED_OUT: 'timeout',
    ERR_INVALID_TIMEOUT: '',
    TIMEOUT_NOT_SET: '',
    ECONNABORTED: 'network',
    ABORTED: '',
    ERR_STREAM_PREMATURE_CLOSE: '',
    ERR_HTTP_CONTENT_LENGTH_MISMATCH: '',
  };
  check(t, table, (code) => errorWith({ code }));
});

test("a message that is Node's own decides, and a word in a message does not", (t) => {
  const table = {
    'connect ECONNREFUSED 127.0.0.1:5432': 'network',
    'read ECONNRESET': 'network',
    'getaddrinfo ENOTFOUND db.invalid': 'network',
    'socket hang up': 'network',
    'connect ETIMEDOUT': 'network timeout',
    'querySrv ETIMEOUT db.invalid': 'network timeout',
    'connect ECONNREFUSED ::1:27017, connect ECONNREFUSED 127.0.0.1:27017': 'network',
    'connect ENETUNREACH ::2:587 - Local (:::0)': 'network',
    'connect ENETUNREACH ::2:587 - Local (:::0), connect ECONNREFUSED 127.0.0.1:587': 'network',
    'connect ETIMEDOUT 127.0.0.1:587, connect EADDRNOTAVAIL ::1:587 - Local (:::0)':
      'network timeout',
    'connect ECONNREFUSED ::1:27017, so no user': '',
    'connect ENOENT /run/db.sock': '',
    'no user: connect ECONNREFUSED 127.0.0.1:5432': '',
    'connect ECONNREFUSED is a bad name': '',
    'timeout of 5ms exceeded': '',
    Aborted: '',
    'too much recursion': '',
  };
  check(t, table, (message) => new Error(message));
});

test("each of Node's codes counts as a code and in a message", (t) => {
  const codes = `ECONNABORTED ECONNREFUSED ECONNRESET EHOSTDOWN EHOSTUNREACH ENETDOWN ENETUNREACH
    EPIPE ETIMEDOUT ETIMEOUT EAI_AGAIN ENOTFOUND EREFUSED ESERVFAIL`;
  for (const code of codes.split(/\s+/)) {
    for (const err of [errorWith({ code }), new Error(`connect ${code}`)]) {
      t.regex(namesOf(err), /^network/, code);
    }
  }
});

test("Expo's fetch, and an app's words that are like it", (t) => {
  const table = {
    'fetch failed: The Internet connection appears to be offline.': 'network',
    'fetch failed: Failed to connect to /10.0.2.2:443': 'network',
    'fetch failed: The operation was aborted.': 'abort',
    'fetch failed: Fetch request has been canceled': 'abort',
    'fetch failed: 404': '',
    'fetch failed: HTTP 503 Service Unavailable': '',
  };
  check(t, table, (message) => new Error(message));
});

test('a bug that mentions bad data is still a bug', (t) => {
  const table = {
    'request.formData is not a function': 'system bug',
    "Cannot read properties of undefined (reading 'decode')": 'system bug',
    'Invalid time value': 'system bug',
    "Cannot read properties of undefined (reading 'multipart/form-data')": 'system bug',
  };
  check(t, table, (message) => new TypeError(message));
});

test('axios in a browser that leaves the page did not time out', (t) => {
  const fields = { name: 'AxiosError', code: 'ECONNABORTED', message: 'Request aborted' };
  t.is(namesOf(errorWith(fields)), 'network');
});

test("only a client's wrapper is looked into", (t) => {
  const cause = new DOMException('late', 'TimeoutError');
  const ofetch = { name: 'FetchError', message: '[GET] "/": <no response> late' };
  t.is(namesOf(errorWith({ ...ofetch, cause })), 'timeout');
  t.is(namesOf(errorWith({ name: 'FetchError', cause })), '');
  t.is(namesOf(errorWith({ ...ofetch, code: 'ECONNRESET' })), 'network');
  t.is(namesOf(errorWith({ name: 'ApiConnectionError', cause: new TypeError() })), 'bug');
  const mistake = () => new TypeError('fetch failed', { cause: new TypeError() });
  t.is(namesOf(errorWith({ name: 'NetworkError', cause: mistake() })), 'bug');
  t.is(namesOf(Boom.boomify(mistake())), 'boom');
});

test('causes that are cyclic, endless or unreadable end the search', (t) => {
  const cyclic = new TypeError('fetch failed');
  cyclic.cause = cyclic;
  const endless = () =>
    Object.defineProperty(new TypeError('fetch failed'), 'cause', { get: endless });
  const unreadable = withThrowingGetter(new TypeError('fetch failed'), 'cause');
  for (const reason of [cyclic, endless(), unreadable]) t.is(namesOf(reason), 'system network');
});

test("an app's own error gets a name by its code, as the manual says", (t) => {
  const codes = { PAYMENT_TIMEOUT: 'timeout', PEER_CONNECTION_LOST: 'network' };
  check(t, codes, (code) => errorWith({ code }));
  check(t, { ShopConnectionRefusedError: 'network' }, errorOfClass, (name) => errorWith({ name }));
});
