// Loopback servers that fail as something between a client and its server does, such as a proxy.

import { createServer } from 'node:net';
import { listen } from '../helpers/server.js';

const behaviours = {
  silent: () => {},
  closing: (socket) => socket.once('data', () => socket.end()),
  resetting: (socket) => socket.once('data', () => socket.resetAndDestroy()),
  proxyRefusing: (socket) =>
    socket.once('data', () => socket.end('HTTP/1.1 407 Who\r\nContent-Length: 0\r\n\r\n')),
};

/** Starts one server for each behaviour, and gives their ports by name. */
export async function startWireServers() {
  const ports = {};
  for (const [name, behave] of Object.entries(behaviours)) {
    const server = createServer((socket) => behave(socket.on('error', () => {}).unref())).unref();
    ports[name] = Number((await listen(server)).split(':')[1]);
  }
  return ports;
}
