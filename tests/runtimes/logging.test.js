// What real loggers print of the failures of real clients, which were given made-up secrets.

import test from 'ava';
import { startMariaDb, startRedis } from './databases/others.js';
import { addresses, lend, node26, project, tearDown } from './setup.js';

await project.link('axios', 'pino', 'winston');
await lend('@nestjs/common', 'drizzle-orm', 'execa', 'got', 'graphql-request', 'ioredis', 'ky');
await lend('mysql2', 'node-fetch', 'pg', 'superagent');
const [redis, mariadb] = [await startRedis(), await startMariaDb()];
test.after.always(() => Promise.all([tearDown(), redis.remove(), mariadb.remove()]));

const query = '/401?access_token=***&sig=***';

/** What an engineer on call needs. The first text is also there if the failure is inside another. */
const useful = {
  axios: ['status code 401', 'AxiosError', 'ERR_BAD_REQUEST', 'Connection error.', 'config'],
  'axios, refused': ['ECONNREFUSED', '127.0.0.1'],
  "axios's response": ['', '401', 'Unauthorized', 'Connection error.'],
  got: [query, 'HTTPError', 'ERR_NON_2XX_3XX_RESPONSE'],
  ky: [query, 'HTTPError', 'Unauthorized'],
  superagent: ['Unauthorized', query, 'Connection error.'],
  'node-fetch': ['ECONNREFUSED', 'FetchError', '?access_token=***&sig=***'],
  'fetch, a password': ['http://***@127.0.0.1', 'TypeError'],
  'fetch, a line break': ['invalid header value'],
  'graphql-request': ['401', 'ClientError', '{ me }'],
  ioredis: ['WRONGPASS', 'ReplyError'],
  mysql2: ['no_cards', 'ER_NO_SUCH_TABLE', 'sqlState'],
  Drizzle: ['select $1', 'params: ***', 'ECONNREFUSED'],
  execa: ['disk full', 'ExecaError', 'exitCode', '--token ***'],
  execFile: ['disk full', '73', '--token ***'],
};

for (const logger of ['console', 'pino', 'winston', 'NestJS']) {
  test.serial(
    `${logger} prints what is useful and no secret: bare, as a cause and in a list`,
    async (t) => {
      const where = JSON.stringify({ ...addresses, redis: redis.port, mariadb: mariadb.port });
      const lines = JSON.parse((await project.run(node26, ['logged.js', logger, where])).stdout);
      t.deepEqual(Object.keys(lines), Object.keys(useful));

      for (const [client, forms] of Object.entries(lines)) {
        for (const text of useful[client])
          t.true(forms[0].includes(text), `${text} in ${forms[0]}`);
        for (const line of forms) {
          t.true(line.includes(useful[client][0]), line);
          t.regex(line, /job"?: ?["']pay/);
          t.notRegex(line, /s3cret/);
          t.true(line.length < 10_000, client);
        }
      }
    },
  );
}
