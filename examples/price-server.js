// A stand-in for somebody else's service. It knows the price of tea, and hangs up on all else.

import { once } from 'node:events';
import { createServer } from 'node:http';

export async function startPriceServer() {
  const server = createServer((request, response) => {
    if (request.url === '/tea') response.end(JSON.stringify({ price: 3.5 }));
    else request.socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
