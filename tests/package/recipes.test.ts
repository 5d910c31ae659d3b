// The recipes that need a server or a caller, each run as the manual has it.

import test from 'ava';
import { exampleWith } from '../helpers/manual.js';
import { createProject } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer();
const project = await createProject();
test.after.always(() => Promise.all([close(), project.remove()]));
test.before(async () => {
  await project.installTarball();
  await project.link('@electric-sql/pglite', 'axios', 'p-retry', 'pino', 'tsx');
});

/** The lines that the example with `text` prints, when `calls` follow it. */
async function linesOf(text, calls) {
  await project.write('main.ts', exampleWith(text) + calls);
  const env = { NO_PROXY: '127.0.0.1' };
  const { stdout } = await project.run('node', ['--import=tsx', 'main.ts'], { env });
  return stdout.trimEnd().split('\n');
}

test.serial("pino's line has the context of the instance and of the call", async (t) => {
  const [line] = await linesOf(
    'log: pino()',
    "await to(Promise.reject(new Error('no ads')), { errorExt: { page: 2 } });",
  );
  t.like(JSON.parse(line), {
    level: 50,
    msg: 'no ads',
    err: { type: 'Error', message: 'no ads', app: 'shop', page: 2 },
  });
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
  const outcomes = ['DECLINED 1', 'ECONNRESET undefined', 'paid', '[ null, undefined ]'];
  t.deepEqual(lines, [...outcomes, '[ { id: 3 }, { id: 4 } ]']);
});

test.serial("a guard with a type argument reads an axios error's body", async (t) => {
  const addresses = JSON.stringify([`${url}/json`, `${url}/401`, `${url}/500`]);
  const calls = `for (const url of ${addresses}) console.log(await signUp(url));`;
  const lines = ['Welcome', 'Connection error.', 'Request failed with status code 500'];
  t.deepEqual(await linesOf('function signUp', calls), lines);
});
