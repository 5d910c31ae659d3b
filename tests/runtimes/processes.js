// Starting a server in a process of its own, and waiting for it.

import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { listen } from '../helpers/server.js';

export async function freePort() {
  const server = createServer();
  await listen(server);
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** What `action` gives once it no longer fails. After a minute, its last failure is thrown. */
export async function poll(action) {
  const deadline = Date.now() + 60_000;
  for (;;) {
    try {
      return await action();
    } catch (fault) {
      if (Date.now() > deadline) throw fault;
      await setTimeout(25);
    }
  }
}
