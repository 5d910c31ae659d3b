// A name such as ConnectionError is a claim, and what the error carries decides.

import test from 'ava';
import { errorWith, withThrowingGetter } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

const claim = (fields) => errorWith({ name: 'DriverConnectionError', ...fields });
const coded = (code, more) => errorWith({ code, ...more });

for (const key of [
  'cause',
  'parent',
  'originalError',
  'detail',
  'error',
  'networkError',
  'lastError',
]) {
  test(`what a claim has in ${key} decides`, (t) => {
    const table = [
      [coded('ECONNRESET'), 'network'],
      [{ code: 'ECONNRESET' }, 'network'],
      [new Error('no user', { cause: coded('ECONNRESET') }), 'network'],
      [Object.assign(new TypeError('ETIMEDOUT'), { code: 'ETIMEDOUT' }), 'network timeout'],
      [new DOMException('late', 'TimeoutError'), 'network timeout'],
      [new TypeError('x is not a function'), 'bug'],
      [claim({ [key]: new ReferenceError('x is not defined') }), 'bug'],
      [coded('UND_ERR_INVALID_ARG'), 'bug'],
    ];
    for (const [inner, names] of table) {
      t.is(namesOf(claim({ [key]: inner })), names, inner.message);
      t.is(namesOf(claim({ [key]: inner, code: 'E_DRIVER' })), names, inner.message);
    }

    const against = [
      coded('28P01'),
      coded(18),
      claim({ [key]: coded('ELOGIN') }),
      errorWith({ status: 403 }),
      new Error('password authentication failed'),
      AbortSignal.abort().reason,
      { name: 'TypeError', message: 'x is not a function' },
    ];
    for (const inner of against) t.is(namesOf(claim({ [key]: inner })), '', inner.message);
    for (const inner of [new Error('gone'), new SyntaxError('<'), 'gone', {}]) {
      t.is(namesOf(claim({ [key]: inner })), 'network');
    }
  });
}

test('a claim stands when nothing speaks against it', (t) => {
  const fields = [
    ...['NETWORK_ERROR', 'ESOCKET', 'ECONNECTION', 'connection-failed', '', 80].map((code) => ({
      code,
    })),
    { status: 0 },
    { statusCode: 503 },
    { message: 'no answer from login.example.com' },
    { message: 'no answer from auth-db:5432' },
    { message: 'GET https://shop.example/login failed' },
    { message: 'could not load the author' },
    { code: 'ECONNRESET', status: 400 },
  ];
  for (const more of fields) t.is(namesOf(claim(more)), 'network', JSON.stringify(more));
  t.is(namesOf(new DOMException('offline', 'NetworkError')), 'network');
  t.is(namesOf(claim({ code: 'CONNECT_TIMEOUT' })), 'network timeout');
  t.is(namesOf(withThrowingGetter(claim(), 'parent')), 'network');
});

test('a code, a status, a name or a word can speak against a claim', (t) => {
  const fields = [
    ...['ELOGIN', 'EALREADYCONNECTED', 'TOO_MANY_CONNECTIONS', 'WRONG_NETWORK', 401].map(
      (code) => ({ code }),
    ),
    { status: 401 },
    { statusCode: 404 },
    { status: '403' },
    { name: 'AlreadyHasActiveConnectionError' },
    { name: 'UnsupportedNetworkError' },
    { name: 'InvalidConnectionError' },
    { message: 'Failed to authenticate: 1' },
    { message: "Login failed for user 'sa'." },
    { message: "Access denied for user 'app'" },
    { message: 'WRONGPASS invalid username-password pair' },
    { message: 'bad auth' },
    { message: 'Unauthorized' },
    { message: 'The server does not support SSL connections' },
  ];
  for (const more of fields) t.is(namesOf(claim(more)), '', JSON.stringify(more));
});

test('those words do not count against an exact code or name', (t) => {
  t.is(namesOf(coded('ECONNREFUSED', { message: 'login failed' })), 'network');
  const chunk = { name: 'ChunkLoadError', message: 'Loading chunk login failed.' };
  t.is(namesOf(coded('CSS_CHUNK_LOAD_FAILED', chunk)), 'network');
});

test('an error that reports a loss itself is no bug, whatever it carries', (t) => {
  const cause = new TypeError('x is not a function');
  t.is(namesOf(coded('ECONNRESET', { cause })), 'network');
  t.is(namesOf(new TypeError('terminated', { cause })), 'system network');
});

test("an app's wrapper has no name, whatever field holds the failure", (t) => {
  for (const key of ['cause', 'parent', 'originalError', 'detail', 'error']) {
    for (const inner of [coded('ETIMEDOUT'), new TypeError('x is not a function')]) {
      t.is(namesOf(errorWith({ [key]: inner })), '', key);
    }
  }
});

test('a claim that carries itself stands', (t) => {
  const cyclic = claim();
  cyclic.parent = cyclic;
  t.is(namesOf(cyclic), 'network');
});

test("an app's own code for an outage, or its base class's, does not speak against a claim", (t) => {
  const codes = `NETWORK_UNAVAILABLE NETWORK_UNREACHABLE NO_INTERNET NETWORK_DOWN HOST_UNREACHABLE
    ERR_INTERNET_DISCONNECTED NOT_CONNECTED NETWORK_REQUEST_FAILED DNS_ERROR unavailable
    UNKNOWN_ERROR ERR_UNKNOWN INTERNAL_ERROR APP_ERROR ERROR`;
  for (const code of codes.split(/\s+/)) t.is(namesOf(claim({ code })), 'network', code);
  for (const code of [
    'UNKNOWN_NETWORK',
    'NETWORK_ACCESS_DENIED',
    'CONNECTION_LIMIT',
    'UNKNOWN_USER',
  ]) {
    t.is(namesOf(claim({ code })), '', code);
  }
});

test('a login that could not be tried is an outage, and a refused one is not', (t) => {
  const table = {
    'Could not reach the auth server': 'network',
    "Couldn't reach the login service": 'network',
    'Cannot connect to the authentication server.': 'network',
    'The auth service is unavailable': 'network',
    'Could not reset the password: you are offline': 'network',
    'Network error during login': 'network',
    'Wrong password': '',
    'Network error: Unauthorized': '',
    'The auth server rejected the token': '',
    'Failed to connect to the auth server: access denied': '',
    'Login failed: maximum attempts reached': '',
  };
  for (const [message, names] of Object.entries(table)) {
    t.is(namesOf(claim({ message })), names, message);
  }
});

test('a code speaks against a timeout only if it is about the timeout', (t) => {
  const table = [
    ['TimeoutError', 'UNKNOWN_ERROR', 'timeout'],
    ['TimeoutError', 'MISSING_RESPONSE', 'timeout'],
    ['UnknownError', 'QUERY_TIMEOUT', 'timeout'],
    ['TimeoutError', 'INVALID_TIMEOUT', ''],
    ['InvalidOptionError', 'QUERY_TIMEOUT', ''],
  ];
  for (const [name, code, names] of table) t.is(namesOf(coded(code, { name })), names, code);
});
