// Routine incidents on a real MariaDB, Redis and MongoDB.

import test from 'ava';
import { startMariaDb, startMongoDb, startRedis } from './databases/others.js';
import { testNames } from './names.js';
import { generatePrisma } from './prisma.js';
import { lend, tearDown } from './setup.js';

await lend('mysql2', 'knex', 'sequelize', 'redis', 'ioredis', 'mongodb');
await generatePrisma('mysql');
const servers = {
  mariadb: await startMariaDb(),
  redis: await startRedis(),
  mongodb: await startMongoDb(),
};

const outages = 'stopped killed down';
const onMariaDb = {
  network: `${outages} endedByAdmin`,
  timeout: 'statementLimit',
  abort: 'cancelled indexLimit',
  other: 'wrongPassword unknownDatabase duplicate endedByTheApp',
};

await testNames(
  'databases.js',
  {
    mysql2: onMariaDb,
    'knex on MariaDB': onMariaDb,
    'Sequelize on MariaDB': onMariaDb,
    'Prisma on MariaDB': {
      timeout:
        'poolFull poolFullRaw poolFullTransaction lateTransaction expiredQuery expiredCommit down',
      other: 'committed wrongPassword unknownDatabase',
    },
    redis: {
      network: `${outages} loading clusterDown sentinelsDown clusterWithWrongPassword`,
      timeout: 'timeout',
      abort: 'cancelled',
      other: 'wrongPassword endedByTheApp clusterEndedByTheApp',
    },
    ioredis: {
      network: `${outages} loading downWithNoQueue clusterDownWithNoQueue justEndedWithNoQueue halfAnsweredPipeline sentinelsDown sentinelsDownAndRetrying`,
      other: 'wrongPassword endedWithNoQueue sentinelWithNoPassword noSentinel',
    },
    mongodb: {
      network: outages,
      timeout: 'statementLimit socketLimit bulkSocketLimit',
      abort: 'cancelled',
      other: 'wrongPassword duplicate',
    },
  },
  { servers },
);
test.after.always(() =>
  Promise.all([tearDown(), ...Object.values(servers).map((server) => server.remove())]),
);
