// A small server that asks itself for each kind of failure, and prints its answers.

import assert from 'node:assert';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import hoekAssert from '@hapi/hoek/assert';
import to from 'await-bounce';

const routes = {
  '/value': () => 'tea',
  '/bug': () => null.field,
  '/missing': () => readFile('no-such-file'),
  '/node': () => assert.equal(1, 2),
  '/hoek': () => hoekAssert(false),
};

const server = createServer(async (request, response) => {
  const [err, body] = await to(routes[request.url], { defaults: 'default', log: null });
  response.setHeader('connection', 'close').end(err ? err.name : body);
});

async function main() {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (const path of Object.keys(routes)) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    console.log(path, await response.text());
  }
  server.close();
}

main();
