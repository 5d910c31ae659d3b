import assert from 'node:assert';
import { execFile, execFileSync } from 'node:child_process';
import { Resolver } from 'node:dns/promises';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import test from 'ava';
import Boom from '@hapi/boom';
import Bounce from '@hapi/bounce';
import * as Hoek from '@hapi/hoek';
import axios from 'axios';
import * as api from '../../src/index.js';
import * as portable from '../../src/bounce/portable.js';
import { errorWith, foreign, oddReasons, readMissingFile, reasonOf } from '../helpers/failures.js';
import { throwing, undiciFaults, withThrowingGetter } from '../helpers/failures.js';
import { namesOf, predicates } from '../helpers/names.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer();
test.after.always(close);

const json = async (address) => (await fetch(address)).json();
const get = (address, options) => axios(address, { proxy: false, ...options });

/** Asks a name server on loopback that answers with this response code, or without one never. */
async function resolveWith(responseCode, { cancel } = {}) {
  const server = createSocket('udp4').on('message', (query, { port, address }) => {
    if (cancel) return resolver.cancel();
    if (!responseCode) return;
    query.writeUInt16BE(0x8180 | responseCode, 2);
    server.send(query, port, address);
  });
  await once(server.bind(0, '127.0.0.1'), 'listening');
  const resolver = new Resolver({ tries: 1, timeout: responseCode || cancel ? 5000 : 50 });
  resolver.setServers([`127.0.0.1:${server.address().port}`]);
  return resolver.resolve4('shop.invalid').finally(() => server.close());
}

const post = (init) => fetch(`${url}/hang`, { method: 'POST', duplex: 'half', ...init });
const postStream = (pull) => post({ body: new ReadableStream({ pull }) });
const slowProgram = [process.execPath, ['-e', 'setTimeout(() => {}, 5000)']];

// A failure, and all the names that it answers to.
const table = {
  'a null dereference': [() => null.field, 'system bug'],
  'a RangeError': [() => new Array(-1), 'system bug'],
  'a ReferenceError': [() => missingVariable, 'system bug'],
  'an EvalError': [throwing(new EvalError()), 'system bug'],
  "Node's assertion": [() => assert.fail('Invalid URL'), 'system bug'],
  "Hoek's assertion": [() => Hoek.assert(false), 'system bug'],
  "Node's assertion with another code": [
    throwing(Object.assign(new assert.AssertionError({}), { code: 'MINE' })),
    'system bug',
  ],
  "Hoek's assertion with another name": [
    throwing(Object.assign(new Hoek.AssertError(), { name: 'Mine' })),
    'system bug',
  ],
  "another library's assertion": [
    throwing(Object.assign(new Error(), { name: 'AssertionError' })),
    '',
  ],
  'an error with the code of an assertion': [throwing(errorWith({ code: 'ERR_ASSERTION' })), ''],
  'a bug with a throwing code': [
    throwing(withThrowingGetter(new TypeError(), 'code')),
    'system bug',
  ],
  'a bug that a network failure caused': [
    throwing(new TypeError('oops', { cause: errorWith({ code: 'ECONNRESET' }) })),
    'system bug',
  ],
  'HTML where JSON was due': [() => json(`${url}/html`), 'system'],
  'a bad escape': [() => decodeURIComponent('%'), 'system'],
  'an invalid URL': [() => new URL('nope'), 'system'],
  'a fetch of an invalid URL': [() => fetch('nope'), 'system'],
  'a missing file': [readMissingFile, ''],
  'a Boom error': [throwing(Boom.notFound()), 'boom'],
  'a boomified TypeError': [throwing(Boom.boomify(new TypeError())), 'boom'],
  'a refused fetch': [() => fetch(refused), 'system network'],
  'a reset fetch': [() => fetch(`${url}/reset`), 'system network'],
  'a cut body': [() => json(`${url}/cut`), 'system network'],
  'a timed-out fetch': [() => fetch(`${url}/hang`, { signal: AbortSignal.timeout(20) }), 'timeout'],
  'an aborted fetch': [() => fetch(url, { signal: AbortSignal.abort() }), 'abort'],
  'an aborted timer': [() => setTimeout(1, 1, { signal: AbortSignal.abort() }), 'abort'],
  'a refused socket': [() => once(connect(new URL(refused).port, '127.0.0.1'), 'ready'), 'network'],
  'an unknown host': [() => resolveWith(3), 'network'],
  'a failing name server': [() => resolveWith(2), 'network'],
  'axios, refused': [() => get(refused), 'network'],
  'axios, cut': [() => get(`${url}/cut`), 'network'],
  'axios, timed out': [() => get(`${url}/hang`, { timeout: 20 }), 'network timeout'],
  'axios over fetch, refused': [() => get(refused, { adapter: 'fetch' }), 'network'],
  'axios over fetch, cut': [() => get(`${url}/cut`, { adapter: 'fetch' }), 'network'],
  'axios over fetch, timed out': [
    () => get(`${url}/hang`, { adapter: 'fetch', timeout: 20 }),
    'network timeout',
  ],
  'axios, timed out in its own words': [
    () => get(`${url}/hang`, { timeout: 20, timeoutErrorMessage: 'slow' }),
    'network timeout',
  ],
  'axios, aborted': [() => get(url, { signal: AbortSignal.abort() }), 'abort'],
  'axios over fetch, a forbidden header': [
    () => get(url, { adapter: 'fetch', headers: { expect: '100-continue' } }),
    'bug',
  ],
  'a refusing name server': [() => resolveWith(5), 'network'],
  'a silent name server': [() => resolveWith(), 'network timeout'],
  'a cancelled lookup': [() => resolveWith(0, { cancel: true }), 'abort'],
  'a timer with a deadline': [
    () => setTimeout(5000, 1, { signal: AbortSignal.timeout(1) }),
    'abort timeout',
  ],
  'a child process that timed out': [
    () => execFileSync(...slowProgram, { timeout: 20 }),
    'timeout',
  ],
  'output over maxBuffer': [
    () => promisify(execFile)(process.execPath, ['-v'], { maxBuffer: 1 }),
    'system',
  ],
  'output over maxOutputLength': [
    () => gunzipSync(gzipSync('long'), { maxOutputLength: 1 }),
    'system',
  ],
  'a bad header value, which looks like a bug': [() => new Headers({ a: 'b\nc' }), 'system bug'],
  'an invalid date': [() => new Date('soon').toISOString(), 'system'],
  'a forbidden header': [() => post({ headers: { 'transfer-encoding': 'chunked' } }), 'system bug'],
  'a wrong content-length': [
    () => post({ body: 'abc', headers: { 'content-length': 9 } }),
    'system bug',
  ],
  'a bug in the body stream': [() => postStream(() => null.field), 'system bug'],
  'a body stream that lost its own connection': [
    () => postStream(() => fetch(refused)),
    'system network',
  ],
  'a body stream that met bad JSON': [() => postStream(() => JSON.parse('<')), 'system network'],
  'a failed assertion in the body stream': [
    () => postStream(() => assert.equal(1, 2)),
    'system bug',
  ],
  'a Buffer body that is redirected': [
    () => fetch(`${url}/307`, { method: 'POST', body: Buffer.from('order') }),
    'system network',
  ],
  'a status line of 099': [() => fetch(`${url}/099`), 'system network'],
  'a wrapper of a refused fetch': [
    () => fetch(refused).catch((cause) => Promise.reject(new Error('no user', { cause }))),
    '',
  ],
  'axios, an HTTP status': [() => get(`${url}/500`), ''],
};

for (const [name, [action, names]] of Object.entries(table)) {
  test(`${name}: ${names || 'no name'}`, async (t) => {
    const reason = await reasonOf(action);
    t.is(namesOf(reason), names);
    t.true(api.isError(reason));
    for (const [is, predicate] of Object.entries(predicates)) {
      t.is(api.to.sync(throwing(reason), { is, log: null })[0] === reason, predicate(reason), is);
    }
    for (const key of ['isError', 'isBoom', 'isSystem']) {
      t.is(portable[key](reason), Bounce[key](reason), `portable ${key}`);
    }
  });
}

test("a fetch that fails through a bug of Node's own is a network failure", (t) => {
  for (const [name, cause] of Object.entries(undiciFaults)) {
    t.is(namesOf(new TypeError('fetch failed', { cause })), 'system network', name);
  }
});

test('errors from another realm answer as they would here', (t) => {
  const table = {
    'try { null.field } catch (err) { err }': 'system bug',
    'new SyntaxError()': 'system',
    'new URIError()': 'system',
    'new Error()': '',
    'new TypeError("fetch failed")': 'system network',
    'Object.assign(new TypeError(), { isBoom: true })': 'boom',
    'Object.assign(new Error(), { name: "AbortError" })': 'abort',
    'Object.assign(new Error(), { name: "TypeError" })': '',
    'new (class minified extends Error { name = "AssertError" })': 'system bug',
    'Object.assign(new Error(), { name: "AssertionError", code: "ERR_ASSERTION" })': 'system bug',
  };
  for (const [code, names] of Object.entries(table)) {
    t.is(namesOf(foreign(code)), names, code);
    t.true(api.isError(foreign(code)), code);
  }
});

test('the wordings of other runtimes are network failures, with a host appended too', (t) => {
  const messages = [
    'error reading a body from connection',
    'Failed to fetch',
    'network error',
    'NetworkError when attempting to fetch resource.',
    'Error in input stream',
    'Content-Length header of network response exceeds response Body.',
    'Load failed',
    'Network request failed',
    'Network request timed out',
    'Importing a module script failed.',
    'Failed to fetch dynamically imported module',
    'error loading dynamically imported module',
  ];
  for (const message of messages) {
    const names = `system network${message === 'Network request timed out' ? ' timeout' : ''}`;
    t.is(namesOf(new TypeError(message)), names, message);
    t.is(namesOf(new TypeError(`${message} (shop.example:8080)`)), names, message);
    t.is(namesOf(new TypeError(`${message} is not a function`)), 'system bug', message);
    t.is(namesOf(new TypeError(message.replace(' ', ' (host) '))), 'system bug', message);
    t.is(namesOf(new Error(message)), '', message);
  }
  t.is(namesOf(new Error('Network connection lost.')), 'network');
});

test('codes that loopback can not provoke are network failures', (t) => {
  const codes = `EHOSTDOWN EHOSTUNREACH ENETDOWN ENETUNREACH EPIPE EAI_AGAIN
    ECONNRESET UND_ERR_SOCKET`;
  for (const code of ['ETIMEDOUT', 'ETIMEOUT', 'UND_ERR_CONNECT_TIMEOUT']) {
    t.is(namesOf(errorWith({ code })), 'network timeout', code);
  }
  for (const code of codes.split(/\s+/)) t.is(namesOf(errorWith({ code })), 'network', code);
});

test('an invalid URL is no bug in the words of other runtimes', (t) => {
  const errors = [
    new TypeError("Failed to construct 'URL': Invalid URL"),
    new TypeError("Failed to construct 'URL': Invalid base URL"),
    new TypeError('URL constructor: nope is not a valid URL.'),
    new TypeError('"nope" cannot be parsed as a URL.'),
    new TypeError('URL is not valid or contains user credentials.'),
    Object.assign(new TypeError('fetch() URL is invalid'), { code: 'ERR_INVALID_URL' }),
  ];
  for (const err of errors) t.is(namesOf(err), 'system', err.message);
});

test('what only looks like an error matches no name', (t) => {
  const lookalikes = [
    { name: 'AbortError' },
    { name: 'AssertError' },
    { name: 'TypeError', message: 'oops', [Symbol.toStringTag]: 'Error' },
    { code: 'ECONNRESET', isBoom: true },
  ];
  for (const reason of lookalikes) {
    t.is(namesOf(reason), '');
    t.false(api.isError(reason));
  }
});

test('no reason makes a predicate throw', (t) => {
  for (const [name, reason] of oddReasons()) {
    t.is(namesOf(reason), '', name);
    t.is(api.isError(reason), name.startsWith('error'), name);
  }
});

test.serial('the real Bounce gives the answers', (t) => {
  for (const key of ['isError', 'isBoom', 'isSystem']) {
    const original = Bounce[key];
    t.teardown(() => (Bounce[key] = original));
    Bounce[key] = (reason) => reason === key;
    t.true(api[key](key));
  }
});
