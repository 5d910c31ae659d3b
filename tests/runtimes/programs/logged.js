// Gives real clients made-up secrets, logs their failures with one logger, and prints the lines.

import { execFile } from 'node:child_process';
import { Writable } from 'node:stream';
import { promisify } from 'node:util';
import { strict } from 'await-bounce';

const [name, where] = process.argv.slice(2);
const { url, refused, redis, mariadb } = JSON.parse(where);
const host = '127.0.0.1';

const query = '?access_token=s3cret-1&sig=s3cret-2';
const headers = { authorization: 'Bearer s3cret-3', 'x-odd': 's3cret-4', cookie: 'sid=s3cret-5' };
const json = { card: 's3cret-6' };
const load = async (client) => (await import(client)).default;
const command = ['-c', 'printf "disk %s" full >&2; exit 73', 'sh', '--token', 's3cret-7'];

const failures = {
  axios: async () =>
    (await load('axios')).post(`${url}/401${query}`, json, { headers, proxy: false }),
  'axios, refused': async () =>
    (await load('axios')).post(refused + query, json, { headers, proxy: false }),
  "axios's response": () => failures.axios().catch((err) => Promise.reject(err.response)),
  got: async () => (await load('got')).post(`${url}/401${query}`, { headers, json }),
  ky: async () => (await load('ky')).post(`${url}/401${query}`, { headers, json }),
  superagent: async () =>
    (await load('superagent')).post(`${url}/401${query}`).set(headers).send(json),
  'node-fetch': async () => (await load('node-fetch'))(refused + query, { headers }),
  'fetch, a password': () => fetch(url.replace('//', '//app:s3cret-8@')),
  'fetch, a line break': () => fetch(url, { headers: { 'x-odd': 's3cret-9\ns3cret-10' } }),
  'graphql-request': async () =>
    (await import('graphql-request')).request(`${url}/401${query}`, '{ me }', json, headers),
  async ioredis() {
    const options = { host, port: redis, password: 's3cret-11', retryStrategy: null };
    const client = new (await load('ioredis'))(options);
    await new Promise((_, reject) => client.on('error', reject)).finally(() => client.disconnect());
  },
  async mysql2() {
    const db = await (
      await load('mysql2/promise')
    ).createConnection({ host, port: mariadb, user: 'root' });
    await db.query('insert into mysql.no_cards values (?)', [json.card]).finally(() => db.end());
  },
  async Drizzle() {
    const [{ sql }, { drizzle }] = [
      await import('drizzle-orm'),
      await import('drizzle-orm/node-postgres'),
    ];
    const db = drizzle(refused.replace('http://', 'postgres://app:s3cret-12@'));
    await db.execute(sql`select ${json.card}`);
  },
  execa: async () => (await import('execa')).execa('sh', command, { env: { KEY: 's3cret-13' } }),
  execFile: () => promisify(execFile)('sh', command),
};

let line = '';
const write = (chunk) => !!(line += chunk);
const stream = new Writable({ write: (chunk, _, done) => (write(chunk), done()) });
const loggers = {
  console: () => undefined,
  pino: async () => (await load('pino'))(stream),
  async winston() {
    const { createLogger, transports } = await load('winston');
    return createLogger({ transports: [new transports.Stream({ stream })] });
  },
  NestJS: async () => new (await import('@nestjs/common')).Logger('shop'),
};
const to = strict.create({ log: await loggers[name](), defaults: null, rethrow: [] });

async function lineOf(reason) {
  const original = process.stderr.write;
  [line, process.stderr.write] = ['', write];
  await to(Promise.reject(reason), { errorExt: { job: 'pay' } });
  await new Promise(setImmediate);
  process.stderr.write = original;
  return line;
}

const lines = {};
for (const [client, provoke] of Object.entries(failures)) {
  const reason = await provoke().catch((thrown) => thrown);
  const all = await Promise.any([Promise.reject(reason)]).catch((thrown) => thrown);
  lines[client] = [];
  for (const form of [reason, new Error('no order', { cause: reason }), all]) {
    lines[client].push(await lineOf(form));
  }
}
process.stdout.write(JSON.stringify(lines), () => process.exit());
