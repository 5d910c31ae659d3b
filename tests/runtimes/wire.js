// Loopback servers that speak just enough of a database's protocol to fail at a chosen moment.

import { createServer } from 'node:net';
import { listen } from '../helpers/server.js';

function postgresMessage(type, text) {
  const head = Buffer.from(`${type}\0\0\0\0`);
  head.writeInt32BE(text.length + 4, 1);
  return Buffer.concat([head, Buffer.from(text)]);
}
const postgresReady = Buffer.concat([postgresMessage('R', '\0\0\0\0'), postgresMessage('Z', 'I')]);
const postgresRefusal = postgresMessage('E', 'SFATAL\0C28P01\0Mpassword authentication failed\0\0');

const behaviours = {
  silent: () => {},
  closing: (socket) => socket.once('data', () => socket.end()),
  resetting: (socket) => socket.once('data', () => socket.resetAndDestroy()),
  proxyRefusing: (socket) =>
    socket.once('data', () => socket.end('HTTP/1.1 407 Who\r\nContent-Length: 0\r\n\r\n')),
  postgresRefusing: (socket) => socket.once('data', () => socket.end(postgresRefusal)),
  postgresWithoutTls: (socket) => socket.once('data', () => socket.write('N')),
  postgresStalling: (socket) => socket.once('data', () => socket.write(postgresReady)),
  postgresClosing: (socket) =>
    socket.once('data', () => socket.once('data', () => socket.end()).write(postgresReady)),
  redisRefusing: (socket) =>
    socket.on('data', (commands) => {
      const count = String(commands).match(/^\*\d+/gm).length;
      socket.write('-WRONGPASS invalid username-password pair\r\n'.repeat(count));
    }),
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
