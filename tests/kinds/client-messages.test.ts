// Each wording counts only when it is whole. Beside each is one that looks like it.

import { AssertionError } from 'node:assert';
import test from 'ava';
import { errorWith } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

const wordings = {
  network: [
    ['Unable to preload CSS for /assets/cart.css', 'Unable to preload the cart'],
    ['Connection terminated unexpectedly', 'Connection terminated'],
    [
      'Client has encountered a connection error and is not queryable',
      'Client was closed and is not queryable',
    ],
    [
      'Reached the max retries per request limit (which is 20). Refer to "maxRetriesPerRequest"',
      'Reached the max retries',
    ],
    ["Stream isn't writeable and enableOfflineQueue options is false", "Stream isn't writeable"],
    ["Cluster isn't ready and enableOfflineQueue options is false", "Cluster isn't ready"],
    ['LOADING Redis is loading the dataset in memory', 'LOADING the dataset failed'],
    ['LOADING Valkey is loading the dataset in memory', 'Valkey is loading the dataset in memory'],
    ['Socket closed unexpectedly', 'Connection is closed.'],
    ['The client is offline', 'The client is closed'],
    ['connection <monitor> to db:27017 closed', 'connection pool closed'],
    [
      'Could not connect to any servers in your MongoDB Atlas cluster. One common reason',
      'bad auth : Authentication failed.',
    ],
    [
      '14 UNAVAILABLE: No connection established. Last error: null',
      '14 UNAVAILABLE: closed for stocktaking',
    ],
    ['14 UNAVAILABLE: Connection dropped', '14 UNAVAILABLE: Channel closed before call started'],
    [
      '14 UNAVAILABLE: Name resolution failed for target dns:db',
      '16 UNAUTHENTICATED: Name resolution failed',
    ],
    ['14 UNAVAILABLE: read ECONNRESET', '13 INTERNAL: read ECONNRESET'],
  ],
  timeout: [
    ['timeout expired', 'session timeout expired'],
    ['timeout exceeded when trying to connect', 'timeout exceeded'],
    ['Connection terminated due to connection timeout', 'Connection terminated due to maintenance'],
    ['Query read timeout', 'Query read timeout must be a number'],
    [
      'canceling statement due to statement timeout',
      'canceling statement due to conflict with recovery',
    ],
    ['Command timed out', 'Command failed: echo Command timed out'],
    [
      "Socket timeout. Expecting data, but didn't receive any in 5ms.",
      'Socket timeout must be positive',
    ],
    [
      "Socket timeout timeout. Expecting data, but didn't receive any in 5ms.",
      'Socket timeout timeout.',
    ],
    ['Command timed out after 5ms waiting to be sent', 'Command is waiting to be sent'],
    ['Timeout waiting for a client after 5ms', 'Timeout waiting for a client to pay'],
    ['Server selection timed out after 30000 ms', 'Server selection failed'],
    ['connection <monitor> to db:27017 timed out', 'connection to the customer timed out'],
    [
      'Operation `users.find()` buffering timed out after 10000ms',
      'Operation `users.find()` failed',
    ],
    [
      '4 DEADLINE_EXCEEDED: Deadline exceeded after 0.2s',
      '9 FAILED_PRECONDITION: Deadline exceeded',
    ],
    ['Failed to connect before the deadline', 'Failed to pay before the deadline'],
    [
      'Command timed out after 5 milliseconds: sleep 1\n\noutput',
      'Command failed with exit code 1: sleep 1',
    ],
    ['Opening handshake has timed out', 'Opening hours have timed out'],
  ],
  abort: [
    ['canceling statement due to user request', 'canceling order due to user request'],
    ['The command was aborted', 'The order was aborted'],
    ['1 CANCELLED: Cancelled on client', '1 CANCELLED: Call cancelled'],
    ['Command was canceled: sleep 1', 'Command was killed with SIGTERM: sleep 1'],
    [
      'Command was gracefully canceled with exit code 0: node a.js',
      'Order was gracefully canceled',
    ],
    [
      'WebSocket was closed before the connection was established',
      'WebSocket is not open: readyState 3 (CLOSED)',
    ],
    ['CancelledError', 'BookingCancelledError'],
  ],
};

for (const [name, pairs] of Object.entries(wordings)) {
  test(`the drivers' words for '${name}'`, (t) => {
    for (const [real, lookalike] of pairs) {
      t.is(namesOf(new Error(real)), name, real);
      t.is(namesOf(new Error(lookalike)), '', lookalike);
      t.is(namesOf(new Error(`no user: ${real}`)), '', real);
    }
  });
}

test("the drivers' names", (t) => {
  for (const name of [
    'MaxRetriesPerRequestError',
    'MongoPoolClearedError',
    'NoLivingConnectionsError',
  ]) {
    t.is(namesOf(errorWith({ name })), 'network', name);
  }
  for (const name of ['MaxRetriesError', 'MongoPoolClosedError', 'TooManyConnectionsError']) {
    t.is(namesOf(errorWith({ name })), '', name);
  }
  const elastic = (message) => errorWith({ name: 'RequestAbortedError', message });
  t.is(namesOf(elastic('Request has been aborted by the user')), 'abort');
  t.is(
    namesOf(elastic('The content length (9) is bigger than the maximum allowed string (1)')),
    '',
  );

  const nodeFetch = (type) => errorWith({ name: 'FetchError', type });
  t.deepEqual(['request-timeout', 'max-size'].map(nodeFetch).map(namesOf), ['timeout', '']);
});

test("Expo's error is told from an app's by its class and its cause", (t) => {
  // The shape of FetchError in Expo 57's src/winter/fetch/FetchErrors.ts.
  class FetchError extends Error {}
  const message = 'fetch failed: Unable to resolve host "shop.example"';
  t.is(namesOf(Object.assign(new FetchError(message), { cause: undefined })), 'network');

  for (const status of ['Unauthorized', 'Not Found', 'status=404']) {
    const words = `fetch failed: ${status}`;
    const errors = [new Error(words), new FetchError(words), new FetchError(words, { cause: 404 })];
    for (const err of [...errors, errorWith({ message: words, cause: 404 })])
      t.is(namesOf(err), '', words);
  }
});

test("Expo's cancel is no lost connection", (t) => {
  class FetchError extends Error {
    cause = undefined;
  }
  t.is(namesOf(new FetchError('fetch failed: Fetch request has been canceled')), 'abort');
  t.is(namesOf(new FetchError('fetch failed: The operation was aborted.')), 'abort');
});

test("an SDK's own class with the words of fetch needs status 0", (t) => {
  const sdk = (status) => errorWith({ name: 'RetryableError', message: 'fetch failed', status });
  t.deepEqual([0, 502, undefined].map(sdk).map(namesOf), ['network', '', '']);
});

test("axios passes on a socket's ECONNABORTED, which is no timeout", (t) => {
  const fields = { name: 'AxiosError', code: 'ECONNABORTED', message: 'write ECONNABORTED' };
  t.is(namesOf(errorWith(fields)), 'network');
});

test('a bug is no bad data because of a name in it', (t) => {
  for (const name of [
    'CRC',
    'brotli',
    'inflate',
    'decompression',
    'formData',
    'URL',
    'terminated',
  ]) {
    t.is(namesOf(new TypeError(`${name} is not a function`)), 'system bug', name);
  }
  for (const code of ['ERR_REDIRECT_OPTION', 'ERR_INVALID_FORMDATA_ARG', 'Z_STREAM_ERROR']) {
    t.is(namesOf(Object.assign(new TypeError(), { code })), 'system bug', code);
  }
});

test("a failed assertion under 'fetch failed' is a bug unless it is undici's", (t) => {
  const under = (...files) => {
    const cause = new AssertionError({ message: 'assert(upgrade)' });
    cause.stack = ['AssertionError', ...files.map((file) => `    at run (${file}:1:1)`)].join('\n');
    return namesOf(new TypeError('fetch failed', { cause }));
  };
  const undici = 'node:internal/deps/undici/undici';
  t.is(under(undici, '/app/main.js'), 'system network');
  t.is(under('/app/main.js', undici), 'system bug');
});

test("bad data in an app's own spelling is no bug", (t) => {
  const errors = [
    ...['Invalid date', 'INVALID DATE', 'invalid time value', 'Date value is not finite'].map(
      RangeError,
    ),
    ...[
      'The URL is not valid',
      'Could not parse URL',
      'That is not a valid URL',
      'Unexpected end of file',
      'The decompression failed',
      'CRC mismatch',
      'Cannot read the body as form data',
    ].map((message) => new TypeError(message)),
    ...['FILE_TOO_LARGE', 'CERTIFICATE_EXPIRED', 'TooManyRedirects'].map((code) =>
      Object.assign(new RangeError(), { code }),
    ),
  ];
  for (const err of errors) t.is(namesOf(err), 'system', err.message || err.code);
  t.is(namesOf(new RangeError('Invalid date format option')), 'system bug');
});

test("Hermes's words for an invalid date are no bug", (t) => {
  t.is(namesOf(new RangeError('Date value out of bounds')), 'system');
  t.is(namesOf(new RangeError('Index value out of bounds')), 'system bug');
  t.is(namesOf(new TypeError('Date value out of bounds')), 'system bug');
});
