// The recipe for a visitor who leaves during a download, with each source that people pipe.

import test from 'ava';
import { exampleWith } from '../helpers/manual.js';
import { createProject } from '../helpers/project.js';

const project = await createProject();
test.after.always(project.remove);
test.before(async () => {
  await project.installTarball();
  await project.link('axios', 'tsx');
});

const stage = `
  import { once } from 'node:events';
  import { createReadStream } from 'node:fs';
  import { createServer, get } from 'node:http';
  import { PassThrough, Readable as Stream } from 'node:stream';
  import axios from 'axios';

  const servers = [createServer(), createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [server, upstream] = servers;
  const urlOf = (server) => 'http://127.0.0.1:' + server.address().port;

  /** Each of these gives a source, and the stream that feeds it. */
  function local() {
    const source = new PassThrough();
    source.write('start');
    return [source, source];
  }
  const fromUpstream = (request) => async () => {
    const source = request(urlOf(upstream));
    const [, feed] = await once(upstream, 'request');
    feed.write('start');
    return [await source, feed];
  };
  const leave = (visitor, response) => (visitor.destroy(), once(response, 'close'));

  async function visit(open, { before, during }) {
    const visitor = get(urlOf(server), { agent: false });
    visitor.on('error', () => {}).on('response', (body) => body.on('error', () => {}).resume());
    const [, response] = await once(server, 'request');
    await before?.(visitor, response);
    const [source, feed] = await open();
    visitor.on('response', () => during(visitor, feed));
    console.log(await download(source, response).catch((err) => err.code), source.destroyed);
  }`;

/** How each visit ends. The process must end well too, and each source must be closed. */
async function testVisits(t, visits, outcomes) {
  const end = 'for (const server of servers) server.close().closeAllConnections();';
  await project.write('main.ts', exampleWith('function download') + stage + visits + end);
  const env = { NO_PROXY: '127.0.0.1' };
  const { stdout } = await project.run('node', ['--import=tsx', 'main.ts'], { env });
  t.is(stdout, outcomes.map((outcome) => `${outcome} true\n`).join(''));
}

/** All is sent, the visitor leaves, the visitor had gone, and the source breaks off. */
const usualVisits = (open) => `
  await visit(${open}, { during: (visitor, feed) => feed.end() });
  await visit(${open}, { during: (visitor) => visitor.destroy() });
  await visit(${open}, { before: leave });
  await visit(${open}, { during: (visitor, feed) => feed.destroy() });`;

test.serial('a download tells a visitor who leaves from a source that is destroyed', async (t) => {
  const failing = `await visit(local, {
    during: (visitor, feed) => feed.destroy(Object.assign(new Error(), { code: 'EIO' })),
  });`;
  const outcomes = ['sent', 'left', 'left', 'ERR_STREAM_PREMATURE_CLOSE', 'EIO'];
  await testVisits(t, usualVisits('local') + failing, outcomes);
});

const upstreams = {
  'http.get': ['(url) => new Promise((resolve) => get(url, resolve))', 'ECONNRESET'],
  axios: ["async (url) => (await axios.get(url, { responseType: 'stream' })).data", 'ECONNRESET'],
  fetch: ['async (url) => Stream.fromWeb((await fetch(url)).body)', undefined],
};
for (const [client, [request, code]] of Object.entries(upstreams)) {
  test.serial(`and from an upstream of ${client} that breaks off`, async (t) => {
    await testVisits(t, usualVisits(`fromUpstream(${request})`), ['sent', 'left', 'left', code]);
  });
}

test.serial('a missing file is thrown, and ends no server if the visitor has gone', async (t) => {
  const visits = `
    const missing = () => [createReadStream('missing.txt')];
    await visit(missing, {});
    // Which failure comes first depends on the version of Node.
    const log = console.log;
    console.log = (end, isClosed) => log(/^(left|ENOENT)$/.test(end) ? 'over' : end, isClosed);
    await visit(missing, { before: leave });`;
  await testVisits(t, visits, ['ENOENT', 'over']);
});
