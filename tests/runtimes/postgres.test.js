// Routine incidents on a real PostgreSQL and PgBouncer, through each layer that people use.

import test from 'ava';
import { startPgBouncer, startPostgres } from './databases/postgres.js';
import { testNames } from './names.js';
import { generatePrisma } from './prisma.js';
import { lend, tearDown } from './setup.js';

await lend('pg', 'postgres', 'knex', 'sequelize', 'typeorm', 'drizzle-orm');
await generatePrisma();
const postgres = await startPostgres();
const pgbouncer = await startPgBouncer(postgres.port);

const usual = {
  network:
    'stopped killed down starting stopping endedByAdmin bouncerLostServer bouncerCannotReach',
  timeout: 'statementLimit lockLimit bouncerQueue bouncerQueryLimit',
  abort: 'cancelled',
  other:
    'noWait wrongPassword unknownDatabase tooMany deadlock duplicate readOnly quoted bouncerWrongPassword bouncerDroppedDatabase',
};

await testNames(
  'postgres.js',
  {
    pg: usual,
    'postgres.js': usual,
    knex: usual,
    sequelize: usual,
    typeorm: usual,
    prisma: usual,
    'prisma, raw': usual,
    drizzle: {
      'other, causedBy network': usual.network,
      'other, causedBy timeout': usual.timeout,
      'other, causedBy abort': usual.abort,
      other: usual.other,
    },
    'the drivers themselves': {
      network:
        'idleSession idleTransaction queryAfterLoss knexWithCapitalisedSql knexWithFailedInBrackets knexWithErrorInName knexMerge knexSavepoint knexRelease bouncerWithWrongPort',
      timeout: 'queryTimeout',
      other: 'pgEndedByTheApp postgresJsEndedByTheApp sequelizeWithoutTls',
    },
  },
  { servers: { postgres, pgbouncer } },
);
test.after.always(() => Promise.all([tearDown(), postgres.remove(), pgbouncer.remove()]));
