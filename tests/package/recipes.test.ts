// The recipes that need a server or a caller, each run as the manual has it.

import test from 'ava';
import { examples, exampleWith } from '../helpers/manual.js';
import { createProject } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer({ '/news': '["rain"]' });
const project = await createProject();
test.after.always(() => Promise.all([close(), project.remove()]));
test.before(async () => {
  await project.installTarball();
  await project.link(
    '@electric-sql/pglite',
    'axios',
    'basic-ftp',
    'p-map',
    'p-retry',
    'pino',
    'tsx',
  );
});

/** The lines that the example with `text` prints, when `calls` follow it. */
async function linesOf(text, calls, flags = []) {
  await project.write('main.ts', exampleWith(text) + calls);
  const env = { NO_PROXY: '127.0.0.1' };
  const { stdout } = await project.run('node', [...flags, '--import=tsx', 'main.ts'], { env });
  return stdout.trimEnd().split('\n');
}

test.serial("pino's line has the context of the instance and of the call", async (t) => {
  const [line] = await linesOf(
    'log: pino()',
    "await toOrDefault(Promise.reject(new Error('no ads')), { errorExt: { page: 2 } });",
  );
  t.like(JSON.parse(line), {
    level: 50,
    msg: 'no ads',
    err: { type: 'Error', message: 'no ads', app: 'shop', page: 2 },
  });
});

for (const { file, code } of examples.filter(({ code }) => /const to = .*create/.test(code))) {
  test.serial(`the instance of ${file} takes no failed write for success`, async (t) => {
    const calls = `class Conflict extends Error {}
      for (const options of [undefined, { is: Conflict }])
        for (const reason of [new Conflict(), new Error('disk full'), new TypeError('bug')])
          console.log(await to(Promise.reject(reason), options).then(([err]) => err && 'returned', () => 'thrown'));`;
    const lines = await linesOf(code, calls);
    t.is(lines.slice(-6).join(' '), 'returned returned thrown returned thrown thrown');
  });
}

test('every other instance has a name that says it replaces failures', (t) => {
  const names = examples.flatMap(({ code }) => code.match(/\w+(?= = \w+\.create\()/g) ?? []);
  t.deepEqual([...new Set(names)].sort(), ['to', 'toOrDefault', 'toOrDefaultForAxios']);
});

test.serial('a failure and a deadline give no news, but a cancel stays thrown', async (t) => {
  const paths = ['500', 'html', 'hang', 'stall'].map((path) => `${url}/${path}`);
  const addresses = JSON.stringify([`${url}/news`, refused, ...paths]);
  const lines = await linesOf(
    'function headlines',
    `console.error = (err) => console.log('logged', err.name);
    for (const url of ${addresses}) console.log(await headlines(url, new AbortController().signal));
    for (const signal of [AbortSignal.abort(), AbortSignal.timeout(50)])
      await headlines('${url}/hang', signal).catch((err) => console.log(err.name));`,
  );
  const names = ['TypeError', 'Error', 'SyntaxError', 'TimeoutError', 'TimeoutError'];
  const replaced = names.flatMap((name) => [`logged ${name}`, '[]']);
  t.deepEqual(lines, ["[ 'rain' ]", ...replaced, 'AbortError', 'TimeoutError']);
});

test.serial('that deadline outlives a garbage collection', async (t) => {
  // Optimised code keeps no variable that it will not read again. Only Node 20 has this flag.
  const optimise = process.version.startsWith('v20.') ? ['--always-turbofan'] : [];
  const lines = await linesOf(
    'function headlines',
    `console.error = () => {};
    setInterval(gc, 100);
    const waiting = new Promise((resolve) => setTimeout(resolve, 10_000, 'still waiting'));
    console.log(await Promise.race([headlines('${url}/hang', new AbortController().signal), waiting]));
    process.exit();`,
    ['--expose-gc', ...optimise],
  );
  t.deepEqual(lines, ['[]']);
});

const backgroundWork = `const works = [
  () => Promise.reject(new Error('disk full')),
  () => fetch('${refused}'),
  () => null.field,
];`;

test.serial('work in the background logs every failure, and ends no process', async (t) => {
  const lines = await linesOf(
    'function audit',
    `console.error = (err) => console.log(err.order, err.name); ${backgroundWork}
    works.forEach(audit);`,
  );
  t.deepEqual(lines.sort(), ['0 Error', '1 TypeError', '2 TypeError']);
});

test.serial('background logs none of them, and rejects for an outage as for a bug', async (t) => {
  const lines = await linesOf(
    'function audit',
    `import { background } from 'await-bounce'; console.error = console.log; ${backgroundWork}
    for (const action of [undefined, 'ignore'])
      for (const work of works)
        console.log(await background(work, action).then(() => 'dropped', () => 'rejected'));`,
  );
  t.is(lines.join(' '), 'dropped rejected rejected rejected dropped dropped');
});

test.serial('a bad status, a bad body and a lost connection are all returned', async (t) => {
  const addresses = JSON.stringify([`${url}/json`, `${url}/503`, `${url}/html`, refused]);
  const lines = await linesOf(
    'const getJson',
    `for (const [err, body] of await Promise.all(${addresses}.map((url) => getJson(url))))
      console.log(err ? err.constructor.name : body);`,
  );
  t.deepEqual(lines, ['{ ok: true }', 'HttpError', 'SyntaxError', 'TypeError']);
});

test.serial('a retry marks the last failure, and tries only a lost connection again', async (t) => {
  const lines = await linesOf(
    'function fetchAgain',
    `for (const url of ['${refused}', 'no address'])
      await fetchAgain(url).catch((err) => console.log(err.attempt));`,
  );
  t.deepEqual(lines, ['2', '1']);
});

test.serial('a deadline is returned, and a cancel stays thrown', async (t) => {
  const lines = await linesOf(
    'function search',
    `console.log(await search('${url}/hang', new AbortController().signal));
    const cancel = AbortSignal.abort('user left');
    console.log((await to(search('${url}/hang', cancel), { is: cancel }))[0].message);`,
  );
  t.deepEqual(lines, ['too slow', 'canceled']);
});

test.serial('a transaction commits after a failure, unless that is thrown', async (t) => {
  const lines = await linesOf(
    'function settle',
    `import { PGlite } from '@electric-sql/pglite';
    const db = await PGlite.create();
    await db.exec('create table orders (id int)');
    const failing = (code) => () => Promise.reject(Object.assign(new Error(), { code }));
    const steps = [
      () => settle(failing('DECLINED'), 1),
      () => settle(failing('ECONNRESET'), 2),
      () => settle(async () => 'paid', 3),
      () => to(failing('DECLINED'), { log: null }),
    ];
    for (const [index, step] of steps.entries()) {
      const order = db.transaction((tx) => tx.exec(\`insert into orders values (\${index + 1})\`).then(step));
      console.log(await order.catch((err) => \`\${err.code} \${err.order}\`));
    }
    console.log((await db.query('table orders')).rows);
    await db.close();`,
  );
  const outcomes = ['DECLINED 1', 'ECONNRESET 2', 'paid', '[ null, undefined ]'];
  t.deepEqual(lines, [...outcomes, '[ { id: 3 }, { id: 4 } ]']);
});

test.serial("a guard with a type argument reads an axios error's body", async (t) => {
  const addresses = JSON.stringify([`${url}/json`, `${url}/401`, `${url}/500`]);
  const calls = `for (const url of ${addresses}) console.log(await signUp(url));`;
  const lines = ['Welcome', 'Connection error.', 'Request failed with status code 500'];
  t.deepEqual(await linesOf('function signUp', calls), lines);
});

test.serial("a rule for messages teaches it basic-ftp's outages", async (t) => {
  const lines = await linesOf(
    'const ftpOutage',
    `import { once } from 'node:events';
    import { createServer } from 'node:net';
    import { isNetwork } from 'await-bounce';
    import { Client } from 'basic-ftp';

    const show = (err) => console.log(isNetwork(err), causedBy(ftpOutage)(err));
    const answers = [
      (socket) => socket.end(),
      (socket) => socket.resetAndDestroy(),
      () => {},
      (socket) => socket.write('530 Login incorrect\\r\\n'),
      (socket, client) => client.close(),
    ];
    for (const answer of answers) {
      const client = new Client(1000);
      const server = createServer((socket) => {
        socket.on('error', () => {}).on('data', () => answer(socket, client));
        socket.write('220 Ready\\r\\n');
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await client.connect('127.0.0.1', server.address().port);
      await client.login('ann', 'wrong').catch(show);
      if (client.closed) await client.pwd().catch(show);
      client.close();
      server.close();
    }`,
  );
  // Each call that fails, and the next one if that has closed the client.
  const [taught, known, none] = ['false true', 'true true', 'false false'];
  t.deepEqual(lines, [taught, taught, known, known, taught, taught, none, none, none]);
});
