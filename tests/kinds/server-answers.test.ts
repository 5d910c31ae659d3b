// A server that answered is no lost connection, whatever its answer says.

import test from 'ava';
import { causedBy, to } from '../../src/index.js';
import { errorWith, throwing } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

const message = 'connect ECONNREFUSED 10.0.0.5:5432';
const errOf = (reason) => to.sync(throwing(reason), { is: 'any' })[0];

for (const key of ['status', 'statusCode', 'code']) {
  test(`beside a ${key} of 400 to 599, a wording alone is no lost connection`, (t) => {
    for (const status of [400, 500, 599]) {
      const reasons = [
        errorWith({ message }),
        errorWith({ message: 'Connection terminated unexpectedly' }),
        errorWith({ message, error: { message, code: 'ECONNREFUSED' } }),
        { name: 'application_error', message },
        { name: 'TypeError', message: 'fetch failed' },
        { message: 'TypeError: fetch failed' },
      ].map((reason) => Object.assign(reason, { [key]: status }));
      for (const reason of reasons) {
        t.deepEqual([reason, errOf(reason)].map(namesOf), ['', ''], reason.message);
        t.false(causedBy('network')(reason), reason.message);
      }
    }
    for (const status of [0, 14, 200, 600, Symbol('odd')]) {
      t.is(namesOf(errorWith({ message, [key]: status })), 'network');
    }
  });
}

test('a loss that the error really has or carries counts beside a status', (t) => {
  const cause = new TypeError('fetch failed');
  t.is(namesOf(errorWith({ message, status: 500, cause })), 'network');
  t.is(namesOf(errorWith({ message, status: 500, code: 'ECONNREFUSED' })), 'network');
  t.is(namesOf(Object.assign(new TypeError('Failed to fetch'), { status: 502 })), 'system network');
});

test("Octokit's made-up status is told from a server's by its request and response", (t) => {
  const request = { method: 'GET', url: 'http://127.0.0.1/user', headers: {} };
  const httpError = (more) => errorWith({ name: 'HttpError', message, status: 500, ...more });
  t.is(namesOf(httpError({ request })), 'network');

  const answered = [
    {},
    { request, response: { status: 500 } },
    { request, status: 502 },
    { request, name: 'ApiError' },
    { request: new Request(request.url) },
  ];
  for (const more of answered) t.is(namesOf(httpError(more)), '', JSON.stringify(more));
});

test("node-fetch's type counts beside a status, since it sets none itself", (t) => {
  const fields = { type: 'request-timeout', status: 504, statusCode: 504 };
  t.is(namesOf(errorWith({ name: 'FetchError', ...fields })), 'timeout');
  t.is(namesOf(errorWith({ name: 'ApiError', ...fields })), '');
});

test("Angular's response has the names of its error only if it has no status", (t) => {
  class HttpErrorResponse {
    name = 'HttpErrorResponse';
    message = 'Http failure response for /: 0 Unknown Error';
  }
  const table = [
    [new TypeError('Failed to fetch'), 'network'],
    [new DOMException('late', 'TimeoutError'), 'timeout'],
    [AbortSignal.abort().reason, 'abort'],
    [new TypeError('x is not a function'), 'bug'],
    [new Event('error'), 'network'],
    [new Error('no callback'), ''],
    [{ name: 'TypeError', message: 'fetch failed' }, ''],
    [null, ''],
  ];
  for (const [error, names] of table) {
    for (const status of [0, 200, 500]) {
      const response = Object.assign(new HttpErrorResponse(), { status, error });
      const expected = status === 0 ? names : '';
      t.deepEqual([response, errOf(response)].map(namesOf), [expected, expected]);
    }
  }
});

test("an API's error is a lost connection only with a real one inside", (t) => {
  const cause = errorWith({ message, code: 'ECONNREFUSED' });
  for (const name of ['TRPCClientError', 'ApolloError', 'CombinedGraphQLErrors']) {
    const answers = [{}, { cause: { message } }].map((more) =>
      errorWith({ name, message, ...more }),
    );
    for (const reason of [...answers, { name, message }]) {
      t.deepEqual([namesOf(reason), causedBy('network')(reason)], ['', false], name);
    }
    t.is(namesOf(errorWith({ name, message, cause })), 'network');
  }
  t.is(namesOf(errorWith({ name: 'PostgrestError', code: '57P01' })), '');
});
