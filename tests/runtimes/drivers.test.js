import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import isNetworkError from 'is-network-error';
import { testNames } from './names.js';
import { generatePrisma } from './prisma.js';
import { lend, project, tearDown, tool } from './setup.js';

await lend('pg', 'sequelize', 'ioredis', 'redis', 'mongodb', 'mongoose', '@grpc/grpc-js', 'execa');
await lend('@elastic/elasticsearch', 'mysql2', 'postgres', 'ws');
await generatePrisma();

// By driver, the failures that have each set of names.
const expected = {
  pg: {
    network: 'refused closed',
    timeout: 'connectTimeout',
    'timeout, causedBy network': 'poolTimeout',
  },
  sequelize: {
    network: 'refused closed',
    'network,timeout': 'timeout',
  },
  ioredis: {
    network: 'refused',
    timeout: 'timeout socketTimeout',
    other: 'endedByTheApp clusterDown clusterEndedByTheApp',
  },
  redis: {
    network: 'refused closed offline',
    timeout: 'timeout neverSent',
    abort: 'cancelled',
    other: 'neverConnected',
  },
  mongodb: {
    network: 'refused mongooseRefused closed mongooseClosed',
    timeout: 'timeout monitorTimeout mongooseBuffering mongooseSession',
    other: 'badAddress',
  },
  'postgres.js': { network: 'refused', timeout: 'timeout' },
  prisma: { network: 'refused reset rawRefused rawReset', other: 'unknownField' },
  mysql2: { network: 'refused', 'network,timeout': 'timeout' },
  grpc: {
    network: 'refused dropped',
    timeout: 'deadline neverReady',
    abort: 'cancelled',
    other: 'serverSaysUnavailable wrongPassword',
  },
  execa: { timeout: 'timeout', abort: 'cancelled', 'abort,timeout': 'deadline', other: 'exitCode' },
  elasticsearch: {
    network: 'refused closed',
    timeout: 'timeout',
    abort: 'cancelled',
    other: 'tooLarge badHeader',
  },
  ws: {
    network: 'closed',
    timeout: 'timeout',
    abort: 'cancelled',
    other: 'status tooLarge badFrame',
  },
};

await testNames('drivers.js', expected, { twoAddresses: true });
test.after.always(tearDown);

test('every wording that is-network-error knows is a lost connection and no bug', async (t) => {
  const { isBug, isNetwork } = await import(
    join(project.dir, 'node_modules/await-bounce/dist/index.js')
  );
  const source = await readFile(tool('is-network-error/index.js'), 'utf8');
  const known = [...source.matchAll(/'(.*?)'/g)]
    .map(([, message]) => Object.assign(new TypeError(message), { stack: undefined }))
    .filter(isNetworkError);
  t.true(known.length >= 11, `${known.length} wordings`);
  t.deepEqual(
    known.filter((err) => !isNetwork(err) || isBug(err)),
    [],
  );
});
