import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

/** Sends the start of a JSON body, and does `then` to the socket once the client has had it. */
const partly = (headers, then) => (response) => {
  response.writeHead(200, { 'content-type': 'application/json', ...headers });
  response.write('{"ok":', () => setTimeout(then, 50, response.socket));
};
const sized = { 'content-length': 100 };

const encoded = (encoding, body) => (response) =>
  response.writeHead(200, { 'content-encoding': encoding }).end(body);

/** A gzip stream with one wrong byte. */
function corruptGzip(position) {
  const bytes = gzipSync('hello '.repeat(500));
  bytes[(position + bytes.length) % bytes.length] ^= 255;
  return encoded('gzip', bytes);
}

/** A failure in JSON, with the message in both of the places where clients look for it. */
const failure = (status, message) => (response) =>
  response
    .writeHead(status, { 'content-type': 'application/json' })
    .end(JSON.stringify({ message, error: { message } }));

const routes = {
  '/json': (response) => response.end('{"ok":true}'),
  '/html': (response) => response.end('<!doctype html><h1>Bad gateway</h1>'),
  '/401': failure(401, 'Connection error.'),
  '/relay': failure(500, 'connect ECONNREFUSED 10.0.0.5:5432'),
  '/500': (response) => response.writeHead(500).end(),
  '/503': (response) => response.writeHead(503).end(),
  '/504': (response) => response.writeHead(504).end(),
  '/099': (response) => response.socket.end('HTTP/1.1 099 Odd\r\n\r\n'),
  '/101': (response) => response.socket.end('HTTP/1.1 101 Switching Protocols\r\n\r\n'),
  '/307': (response) => response.writeHead(307, { location: '/reset' }).end(),
  '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
  '/gzip-short': encoded('gzip', 'not gzip'),
  '/gzip-header': corruptGzip(0),
  '/gzip-data': corruptGzip(10),
  '/gzip-checksum': corruptGzip(-6),
  '/gzip-length': corruptGzip(-2),
  '/brotli': encoded('br', 'this is not brotli at all'),
  '/hang': () => {},
  '/hangup': (response) => response.socket.end(),
  '/reset': (response) => response.socket.resetAndDestroy(),
  '/stall': partly(sized, () => {}),
  '/cut': partly(sized, (socket) => socket.end()),
  '/cut-closing': partly({ ...sized, connection: 'close' }, (socket) => socket.end()),
  '/cut-chunked': partly({}, (socket) => socket.end()),
  '/cut-reset': partly(sized, (socket) => socket.resetAndDestroy()),
};

/**
 * A loopback server that fails in a different way on each path, and serves `pages` (path to HTML,
 * JavaScript or a request handler). `refused` is an address on which nothing listens any more.
 */
export async function startServer(pages = {}) {
  const server = createServer((request, response) => {
    const path = request.url;
    // SDKs put a path of their own behind the one that they are given.
    const route = routes[/^\/[^/?]*/.exec(path)?.[0]];
    if (route) return route(response);
    if (typeof pages[path] === 'function') return pages[path](request, response);
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(pages[path]);
  });
  const url = `http://${await listen(server)}`;

  const gone = createServer();
  const refused = `http://${await listen(gone)}`;
  await once(gone.close(), 'close');

  return { url, refused, close: () => server.close().closeAllConnections() };
}
