// Provokes failures of Node itself and of undici that look like bugs, and prints their names.

import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { host, ports, printNames, refused, url } from './task.js';

function throughProxy({ fetch, request, ProxyAgent }) {
  const via = (proxyTunnel) => ({
    dispatcher: new ProxyAgent({ uri: `http://${host}:${ports.proxyRefusing}`, proxyTunnel }),
  });
  return {
    tunnel: () => fetch(url, via(true)),
    noTunnel: () => fetch(url, via(false)),
    requestTunnel: () => request(url, via(true)),
    requestNoTunnel: () => request(url, via(false)),
  };
}

const flags =
  (...args) =>
  () =>
    parseArgs({ args, options: { out: { type: 'string' } } });
const post = (path, init) => () => fetch(url + path, { method: 'POST', duplex: 'half', ...init });

await printNames({
  undici: async () => throughProxy(await import('undici')),
  undici8: async () => throughProxy(await import('undici8')),

  node: () => ({
    redirectedBuffer: post('/307', { body: Buffer.from('order') }),
    badStatus: () => fetch(`${url}/099`),
    upgrade: () => fetch(`${url}/101`),
    bugInBody: post('/hang', { body: new ReadableStream({ pull: () => null.field }) }),
    badForm: () =>
      new Response('junk', {
        headers: { 'content-type': 'multipart/form-data; boundary=x' },
      }).formData(),
    async webSocket() {
      throw (await once(new WebSocket(refused), 'error'))[0].error;
    },
    unknownFlag: flags('--nope'),
    missingValue: flags('--out'),
    strayArgument: flags('file'),
    badFlagType: () => parseArgs({ options: { out: { type: 'text' } } }),
  }),
});
