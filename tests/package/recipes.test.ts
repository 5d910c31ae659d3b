// The recipes that need a server or a caller, each run as the manual has it.

import test from 'ava';
import { exampleWith, posting } from '../helpers/manual.js';
import { createProject } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer({
  '/news': '{"items":["rain"]}',
  '/null': 'null',
});
const project = await createProject();
test.after.always(() => Promise.all([close(), project.remove()]));
test.before(async () => {
  await project.installTarball();
  await project.link(
    '@electric-sql/pglite',
    'axios',
    'await-to-js',
    'basic-ftp',
    'express',
    '@types/express',
    '@types/node',
    'typescript',
    'p-map',
    'p-retry',
    'pino',
    'tsx',
  );
});

async function outputOf(code, flags = []) {
  await project.write('main.ts', code);
  const env = { NO_PROXY: '127.0.0.1' };
  return (await project.run('node', [...flags, '--import=tsx', 'main.ts'], { env })).stdout;
}

/** The lines that the example with `text` prints, when `calls` follow it. */
const linesOf = async (text, calls, flags) =>
  (await outputOf(exampleWith(text) + calls, flags)).trimEnd().split('\n');

test.serial("pino's line has the context of the call", async (t) => {
  const [line] = await linesOf(
    'log: pino()',
    "await to(Promise.reject(new Error('no ads')), { defaults: null, errorExt: { page: 2 } });",
  );
  t.like(JSON.parse(line), {
    level: 50,
    msg: 'no ads',
    err: { type: 'Error', message: 'no ads', page: 2 },
  });
});

test.serial("the README's instance loses a failure if it has defaults or an is", async (t) => {
  const jobs = exampleWith('function submit').replace(/import .*/, '');
  const outputWith = (option) =>
    outputOf(`${exampleWith('log: pino()').replace('{ log:', `{ ${option} log:`)} ${jobs}
      const full = () => Promise.reject(new Error('disk full'));
      audit(() => fetch('${refused}'), 'audit');
      pino().info(await submit(full).catch(() => 'thrown'));`);
  const messagesWith = async (option) =>
    (await outputWith(option))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).msg)
      .sort();
  t.deepEqual(await messagesWith(''), ['fetch failed', 'thrown']);
  t.deepEqual(await messagesWith('defaults: null,'), ['disk full', 'fetch failed', 'saved']);
  t.deepEqual(await messagesWith("is: 'network',"), ['thrown']);
});

const postsTo = (edit, bodies) => outputOf(edit(exampleWith('const emails')) + posting(bodies));
const unwrapped = (code) => code.replace('route(postUser)', 'postUser');
const failingBy = (statement) => (code) => code.replace('emails.add(email);', statement);
const ann = { email: 'Ann@Shop' };

test.serial('on Express 4, the wrapper answers 500 for a bug, and logs it', async (t) => {
  t.regex(
    await postsTo(String, [ann, ann, {}]),
    /^201\n409\n500\nTypeError: .*toLowerCase.*\n +at addUser /,
  );
});

test.serial('it does the same for an outage, and for a rejection with undefined', async (t) => {
  const outage = failingBy(`await fetch('${refused}');`);
  t.regex(await postsTo(outage, [ann]), /^500\nTypeError: fetch failed\n/);
  t.regex(await postsTo(failingBy('throw undefined;'), [ann]), /^500\nError: Empty error\n/);
});

test.serial('without the wrapper a bug ends the process, even with rethrow: []', async (t) => {
  const forgiving = (code) => unwrapped(code).replace('is: Conflict', '$&, rethrow: []');
  for (const edit of [unwrapped, forgiving]) {
    const { stdout, stderr } = await t.throwsAsync(postsTo(edit, [ann, {}]));
    t.is(stdout, '201\n');
    t.regex(stderr, /TypeError.*toLowerCase/);
  }
});

test.serial('await-to-js needs no wrapper there', async (t) => {
  const old = "import old from 'await-to-js'; const { to } = old;";
  const edit = (code) =>
    unwrapped(code)
      .replace(/import { strict.*/, old)
      .replace('409', '500');
  t.is(await postsTo(edit, [ann, {}]), '201\n500\n');
});

test.serial('the wrapper takes a handler whose request has its own type', async (t) => {
  await project.write(
    'typed.ts',
    `${exampleWith('const emails')}
    const getUser = async (request: Request<{ id: string }>, response: Response) =>
      response.json(request.params.id satisfies string);
    const putUser = async (request: Request<{ id: string }, unknown, { email: string }>) => request.body.email;
    app.get('/users/:id', route(getUser)).put('/users/:id', express.json(), route(putUser));
    app.delete('/users/:id', route(async (request, response) => response.json(request.params.id)));`,
  );
  const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', '--skipLibCheck', '--strict'];
  t.is((await project.run('node', [...tsc, '--module', 'nodenext', 'typed.ts'])).stdout, '');
});

test.serial('an order is refunded and unlocked whatever its shipping fails with', async (t) => {
  const calls = `console.error = (err) => steps.push('logged ' + err.message);
    let steps;
    const failures = {
      outage: () => fetch('${refused}'),
      bug: () => null.field,
      badData: async () => new Headers({ name: '\\0' }),
      declined: () => Promise.reject(new Error('declined')),
    };
    for (const failing of [{}, ...['outage', 'bug', 'badData'].map((ship) => ({ ship })),
      { ship: 'bug', refund: 'declined', unlock: 'declined' }, { charge: 'declined' }]) {
      steps = [];
      const step = (name) => [name, () => (steps.push(name), failures[failing[name]]?.())];
      const order = Object.fromEntries(['charge', 'ship', 'refund', 'unlock'].map(step));
      console.log(await buy(order).then(() => 'bought', (err) => err.name), ...steps);
    }`;
  const refunded = 'TypeError charge ship refund unlock';
  t.deepEqual(await linesOf('function buy', calls), [
    'bought charge ship unlock',
    ...[refunded, refunded, refunded],
    'TypeError charge ship refund logged declined unlock logged declined',
    'Error charge unlock',
  ]);

  const careless = await outputOf(
    exampleWith('function buy').replace(', { rethrow: [] }', '') + calls,
  );
  const skipped = 'TypeError charge ship unlock';
  t.deepEqual(careless.split('\n').slice(1, 4), [refunded, skipped, skipped]);
});

test.serial('a fault in an axios interceptor is thrown as a bug', async (t) => {
  const output = await outputOf(`
    import { strict as to } from 'await-bounce';
    import axios from 'axios';
    axios.interceptors.response.use(null, (error) => Promise.reject(new Error(error.response.data.message)));
    for (const path of ['/401', '/reset'])
      console.log(await to(axios('${url}' + path)).then(([err]) => err.message, (bug) => bug.name));`);
  t.is(output, 'Connection error.\nTypeError\n');
});

test.serial('the default to returns a refused fetch, and does not log it', async (t) => {
  const output = await outputOf(`import to from 'await-bounce';
    const [err] = await to(fetch('${refused}'), { log: () => console.log('logged') });
    console.log(err.message);`);
  t.is(output, 'fetch failed\n');
});

test.serial("a timer's bug is logged, and the timer goes on", async (t) => {
  const lines = await linesOf(
    'const everySecond',
    `let runs = 0;
    console.error = (err) => console.log(err.name, runs);
    const timer = everySecond(async () => (++runs === 2 && clearInterval(timer), null.field));`,
  );
  t.deepEqual(lines, ['TypeError 1', 'TypeError 2']);
});

test.serial('an answer of the wrong shape gives no news, but is a bug if unchecked', async (t) => {
  const calls = `console.error = (err) => console.log(err.message);
    for (const url of ['${url}/json', '${url}/null'])
      console.log(await headlines(url, new AbortController().signal).catch((err) => err.name));`;
  const replaced = ['The answer has no items', '[]'];
  t.deepEqual(await linesOf('function headlines', calls), [...replaced, ...replaced]);

  const unchecked = exampleWith('function headlines').replace(/if \(!Array.*/, '') + calls;
  t.is(await outputOf(unchecked), 'TypeError\nTypeError\n');
  t.regex(
    await outputOf(unchecked.replace('rethrow: cancel', 'rethrow: []')),
    /^(Cannot read .*\n\[]\n){2}$/,
  );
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

for (const [name, answer] of [
  ['headlines', '[]'],
  ['search', 'too slow'],
]) {
  test.serial(`the deadline of ${name} outlives a garbage collection`, async (t) => {
    // Optimised code keeps no variable that it will not read again. Only Node 20 has this flag.
    const optimise = process.version.startsWith('v20.') ? ['--always-turbofan'] : [];
    const lines = await linesOf(
      `function ${name}`,
      `console.error = () => {};
      setInterval(gc, 20);
      const waiting = new Promise((resolve) => setTimeout(resolve, 10_000, 'still waiting'));
      console.log(await Promise.race([${name}('${url}/hang', new AbortController().signal), waiting]));
      process.exit();`,
      ['--expose-gc', ...optimise],
    );
    t.deepEqual(lines, [answer]);
  });
}

const backgroundWork = `const works = [
  () => Promise.reject(new Error('disk full')),
  () => fetch('${refused}'),
  () => null.field,
];`;

test.serial('work in the background logs every failure, and ends no process', async (t) => {
  const lines = await linesOf(
    'function audit',
    `console.error = (err) => console.log(err.message); ${backgroundWork}
    works.forEach(audit);`,
  );
  t.deepEqual(lines.sort(), [
    "Cannot read properties of null (reading 'field')",
    'disk full',
    'fetch failed',
  ]);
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
      () => to(failing('DECLINED'), { defaults: null, log: null }),
    ];
    for (const [index, step] of steps.entries()) {
      const order = db.transaction((tx) => tx.exec(\`insert into orders values (\${index + 1})\`).then(step));
      console.log(await order.catch((err) => \`\${err.code} \${err.order}\`));
    }
    console.log((await db.query('table orders')).rows);
    await db.close();`,
  );
  const outcomes = ['DECLINED 1', 'ECONNRESET 2', 'paid', '[ null, null ]'];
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
