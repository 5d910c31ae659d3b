// The failures that are timed: real ones, and large ones of any size.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const tick = Promise.resolve();

/** Rejects after a tick, which leaves out Node's tracking of rejections that have no handler yet. */
export const rejectSoon = (error) => new Promise((_, reject) => tick.then(() => reject(error)));

/** The error is made beforehand, which leaves out the capture of its stack. */
export const failing = (error) => () => rejectSoon(error);

const reasonOf = (promise) => promise.catch((reason) => reason);

/** What `request` fails with, given the address of a server that answers 500 or has gone. */
async function fromServer(request, { isGone } = {}) {
  const server = createServer((_request, response) => response.writeHead(500).end('{}'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/orders?key=1`;
  if (isGone) await once(server.close(), 'close');
  const reason = await reasonOf(request(url));
  server.close().closeAllConnections();
  return reason;
}

const post = async (url) =>
  (await import('axios')).default.post(url, { card: 1 }, { proxy: false });

export const missingFile = () => reasonOf(readFile(new URL('no-such-file', import.meta.url)));
export const refusedFetch = () => fromServer(fetch, { isGone: true });
export const refusedAxios = () => fromServer(post, { isGone: true });
export const axios500 = () => fromServer(post);

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

export const chainOf = (length) =>
  many(length - 1, String).reduce(
    (cause) => new Error('no user', { cause }),
    new Error('socket hang up'),
  );

export const listOf = (length) => new AggregateError(many(length, () => new Error('no user')));

export const keysOf = (length) =>
  Object.fromEntries(many(length, (index) => [`key${index}`, index]));

/** Classes and object rules in turn, none of which matches an ordinary error. */
export const rulesOf = (length) =>
  many(length, (index) => (index % 2 ? { code: `E${index}` } : class extends Error {}));
