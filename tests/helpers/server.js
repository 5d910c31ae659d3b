import { once } from 'node:events';
import { createServer } from 'node:http';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * A loopback server that fails in a different way on each path, and serves `pages` (path to HTML or
 * JavaScript). `refused` is an address on which nothing listens any more.
 */
export async function startServer(pages = {}) {
  const routes = {
    '/json': (response) => response.end('{"ok":true}'),
    '/html': (response) => response.end('<!doctype html><h1>Bad gateway</h1>'),
    '/500': (response) => response.writeHead(500).end(),
    '/hang': () => {},
    '/reset': (response) => response.socket.resetAndDestroy(),
    '/cut': (response) => {
      response.writeHead(200, { 'content-type': 'application/json', 'content-length': 100 });
      response.write('{"ok":', () => response.socket.end());
    },
  };
  const server = createServer(({ url: path }, response) => {
    if (path in routes) return routes[path](response);
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(pages[path]);
  });
  const url = await listen(server);

  const gone = createServer();
  const refused = await listen(gone);
  await once(gone.close(), 'close');

  return { url, refused, close: () => server.close().closeAllConnections() };
}
