// The recipes that need a real server or a library that `npm test` does not install.

import test from 'ava';
import { exampleWith } from '../helpers/manual.js';
import { startMariaDb, startRedis } from './databases/others.js';
import { controlsOf } from './databases/instance.js';
import { addresses, lend, outputOf, pages, project, tearDown } from './setup.js';

await project.link('mariadb');
await lend('@tanstack/query-core', 'bullmq', 'ioredis', 'knex', 'mysql2');
const servers = { mariadb: await startMariaDb(), redis: await startRedis() };
Object.assign(pages, controlsOf(servers));
test.after.always(() =>
  Promise.all([tearDown(), ...Object.values(servers).map((server) => server.remove())]),
);

const linesOf = async (text, calls) =>
  (await outputOf(exampleWith(text) + calls)).trimEnd().split('\n');

test.serial(
  "knex's message has a query's parameters, unless compileSqlOnError is false",
  async (t) => {
    const output = await outputOf(`import { strict as to } from 'await-bounce';
    import knex from 'knex';
    console.error = (summary) => console.log(JSON.stringify(summary));
    const connection = { host: '127.0.0.1', port: ${servers.mariadb.port}, user: 'root' };
    for (const more of [{}, { compileSqlOnError: false }]) {
      const db = knex({ client: 'mysql2', connection, ...more });
      await to(db('mysql.no_cards').insert({ card: 'secret-card' }), { defaults: null });
      await db.destroy();
    }`);
    const lines = output.trimEnd().split('\n');
    const messages = lines.map((line) => JSON.parse(line).message);
    t.regex(messages[0], /values \('secret-card'\) - .*doesn't exist$/);
    t.regex(messages[1], /values \(\?\) - .*doesn't exist$/);
    t.notRegex(lines[1], /secret/);
  },
);

test.serial(
  "a rule teaches it the mariadb connector's outage, alone and in causedBy",
  async (t) => {
    const lines = await linesOf(
      'ER_SOCKET_UNEXPECTED_CLOSE',
      `import mariadb from 'mariadb';
    const config = { host: '127.0.0.1', port: ${servers.mariadb.port}, user: 'root' };
    const connect = async (more) =>
      (await mariadb.createConnection({ ...config, ...more })).on('error', () => {});
    const show = (err) =>
      console.log(err.code, causedBy('network')(err), isOutage(new Error('no user', { cause: err })));

    const [db, admin, ended] = [await connect(), await connect(), await connect()];
    await query(db, 'selec 1').catch(show);
    await connect({ password: 'wrong' }).catch(show);
    await ended.end().then(() => query(ended, 'select 1')).catch(show);

    const running = query(db, 'select sleep(60)');
    const sleeping = "select id from information_schema.processlist where state = 'User sleep'";
    while ((await admin.query(sleeping)).length === 0);
    await fetch('${addresses.url}/mariadb/kill');
    show((await running)[0]);
    await connect().catch(show);`,
    );
    t.deepEqual(lines, [
      'ER_PARSE_ERROR false false',
      'ER_ACCESS_DENIED_ERROR false false',
      'ER_CMD_CONNECTION_CLOSED false false',
      'ER_SOCKET_UNEXPECTED_CLOSE false true',
      'ECONNREFUSED true true',
    ]);
  },
);

const charges = `
  let tries = 0;
  const failing = (code) => async () => {
    tries++;
    throw Object.assign(new Error(code), { code });
  };`;

test.serial(
  'TanStack Query retries and keeps its data only if the failure is thrown',
  async (t) => {
    const lines = await linesOf(
      'function settle',
      `import { QueryClient } from '@tanstack/query-core';
    ${charges}
    for (const queryFn of [
      () => to(failing('DECLINED'), { defaults: null, log: null }),
      () => settle(failing('DECLINED'), 7),
      () => settle(failing('ECONNRESET'), 7),
      () => settle(async () => 'paid', 7),
    ]) {
      const [client, queryKey] = [new QueryClient(), ['receipt']];
      client.setQueryData(queryKey, 'cached');
      tries = 0;
      await client.prefetchQuery({ queryKey, queryFn, retry: 2, retryDelay: 0 });
      const { status, data } = client.getQueryState(queryKey);
      console.log(status, tries, data);
    }`,
    );
    t.deepEqual(lines, [
      'success 1 [ null, null ]',
      'error 3 cached',
      'error 3 cached',
      'success 0 paid',
    ]);
  },
);

test.serial('a BullMQ job fails only if the failure is thrown', async (t) => {
  const lines = await linesOf(
    'function settle',
    `import { Queue, Worker } from 'bullmq';
    import { Redis } from 'ioredis';
    ${charges}
    const jobs = {
      bare: () => to(failing('DECLINED')),
      declined: () => settle(failing('DECLINED'), 7),
      lost: () => settle(failing('ECONNRESET'), 7),
      paid: () => settle(async () => 'paid', 7),
    };
    const port = ${servers.redis.port};
    const connection = new Redis({ host: '127.0.0.1', port, password: 'right', maxRetriesPerRequest: null });
    const queue = new Queue('orders', { connection });
    const worker = new Worker('orders', ({ name }) => jobs[name](), { connection });
    for (const name of Object.keys(jobs)) {
      const ended = new Promise((done) => worker.on('completed', done).on('failed', done));
      const job = await queue.add(name, {});
      await ended;
      console.log(name, await job.getState());
    }
    await Promise.all([worker.close(), queue.close()]);
    connection.disconnect();`,
  );
  t.deepEqual(lines, ['bare completed', 'declined failed', 'lost failed', 'paid completed']);
});

test.serial('Node runs the recipe for response.ok by stripping its types', async (t) => {
  const calls = `console.log((await getJson('${addresses.url}/503'))[0].status);`;
  t.deepEqual(await linesOf('const getJson', calls), ['503']);
});
