// Provokes failures from HTTP clients, and prints the rule names that each one answers to.

import { get } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import to, * as api from 'await-bounce';
import { abortSoon, namesOf } from './probe.js';

const { url, refused, clients: wanted } = JSON.parse(process.argv[2]);

// Written out, so that a bundler can follow them.
const modules = {
  axios: () => import('axios'),
  got: () => import('got'),
  got16: () => import('got16'),
  ky: () => import('ky'),
  ky2: () => import('ky2'),
  'node-fetch': () => import('node-fetch'),
  'node-fetch2': () => import('node-fetch2'),
  ofetch: () => import('ofetch'),
  superagent: () => import('superagent'),
  undici: () => import('undici'),
  undici8: () => import('undici8'),
};

// Each takes the client's module, and gives a function that reads an address to its end.
const likeFetch = (module) => async (address, options) =>
  (await module.default(address, options)).text();

const undici =
  ({ request }) =>
  async (address, { signal, timeout }) =>
    (await request(address, { signal, headersTimeout: timeout, bodyTimeout: timeout })).body.text();

const got =
  (module) =>
  (address, { signal, timeout }) =>
    module.default(address, { signal, timeout: { request: timeout }, retry: { limit: 0 } });

const ky = (module) => (address, options) =>
  module.default(address, { retry: 0, ...options }).text();

const adapters = {
  fetch: () => likeFetch({ default: fetch }),
  'node:http':
    () =>
    (address, { signal }) =>
      promisify((done) =>
        get(address, { signal }, (body) => done(null, body)).on('error', done),
      )().then(text),
  'node:net':
    () =>
    (address, { signal }) => {
      const { port, hostname: host, pathname } = new URL(address);
      const socket = connect({ port, host, signal });
      socket.write(`GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
      return text(socket);
    },
  undici,
  undici8: undici,
  'undici as fetch':
    ({ fetch, Agent }) =>
    async (address, { signal, timeout }) => {
      const dispatcher = new Agent({ headersTimeout: timeout, bodyTimeout: timeout });
      return (await fetch(address, { signal, dispatcher })).text();
    },
  axios: (module) => (address, options) => module.default(address, { proxy: false, ...options }),
  'axios over fetch': (module) => (address, options) =>
    module.default(address, { adapter: 'fetch', ...options }),
  'node-fetch2': likeFetch,
  'node-fetch': likeFetch,
  got,
  got16: got,
  ky,
  ky2: ky,
  ofetch:
    ({ ofetch }) =>
    (address, options) =>
      ofetch(address, { retry: 0, ...options }),
  superagent:
    (module) =>
    (address, { signal, timeout }) => {
      const request = module.default(address).timeout(timeout ?? 0);
      signal?.addEventListener('abort', () => void request.abort());
      return request;
    },
};

async function sort(request, address, options = {}) {
  const [err] = await to(request(address, options), { is: 'any' });
  return err ? namesOf(api, err) : 'no failure';
}

/** Whether the signal that stopped a request matches its failure, and whether an idle one does. */
async function blame(request, signal) {
  const reason = await request(`${url}/hang`, { signal }).catch((reason) => reason);
  const blames = (is) => api.rethrow(reason, is, { return: true }) !== undefined;
  return [blames(signal), blames(new AbortController().signal)];
}

const at = (path) => (request) => sort(request, url + path);
const failures = {
  refused: (request) => sort(request, refused),
  reset: at('/reset'),
  hangup: at('/hangup'),
  cut: at('/cut'),
  cutChunked: at('/cut-chunked'),
  cutClosing: at('/cut-closing'),
  cutByReset: at('/cut-reset'),
  status: at('/504'),
  timeout: (request) => sort(request, `${url}/hang`, { timeout: 100 }),
  bodyTimeout: (request) => sort(request, `${url}/stall`, { timeout: 1500 }),
  abort: (request) => sort(request, `${url}/hang`, { signal: abortSoon() }),
  deadline: (request) => sort(request, `${url}/hang`, { signal: AbortSignal.timeout(100) }),
  bySignal: (request) => blame(request, abortSoon()),
  bySignalWithReason: (request) => blame(request, abortSoon('user left')),
  byDeadline: (request) => blame(request, AbortSignal.timeout(100)),
};

const report = {};
for (const [client, asked] of Object.entries(wanted)) {
  const request = adapters[client](await modules[client.split(' ')[0]]?.());
  const answers = asked.map(async (failure) => [failure, await failures[failure](request)]);
  report[client] = Object.fromEntries(await Promise.all(answers));
}
// Some clients leave a socket to the silent server open.
process.stdout.write(JSON.stringify(report), () => process.exit());
