// Brings about incidents on a real PostgreSQL, and prints their names as one layer reports them.

import { once } from 'node:events';
import pg from 'pg';
import { control, during, eachOn, until } from './control.js';
import { host, ports, printNames, quiet } from './task.js';

const usual = { host, port: ports.postgres, user: 'app', password: 'right', database: 'postgres' };
const blocked = 'select * from "Locked"';

async function prisma() {
  const { PrismaPg } = await import('@prisma/adapter-pg');
  const { PrismaClient } = await import('./prisma/client.ts');
  return (config) => new PrismaClient({ adapter: new PrismaPg(config) });
}

/** Each gives a function that runs one statement in a new client. */
const layers = {
  pg: async () => async (config, sql) => (await quiet(new pg.Client(config)).connect()).query(sql),

  async 'postgres.js'() {
    const { default: postgres } = await import('postgres');
    // It waits for a free connection until `connect_timeout`.
    const options = { fetch_types: false, connect_timeout: 3 };
    return (config, sql) => postgres({ ...config, ...options }).unsafe(sql);
  },

  async knex() {
    const { default: knex } = await import('knex');
    return (connection, sql) =>
      knex({ client: 'pg', connection: { ...connection }, log: { warn() {} } }).raw(sql);
  },

  async sequelize() {
    const { Sequelize } = await import('sequelize');
    const options = { dialect: 'postgres', dialectModule: pg, logging: false };
    return ({ user, ...config }, sql) =>
      new Sequelize({ ...options, ...config, username: user }).query(sql);
  },

  async typeorm() {
    const { DataSource } = await import('typeorm');
    return async ({ user, ...config }, sql) => {
      const source = new DataSource({ type: 'postgres', driver: pg, ...config, username: user });
      return (await source.initialize()).query(sql);
    };
  },

  async drizzle() {
    const { drizzle } = await import('drizzle-orm/node-postgres');
    return (config, sql) => drizzle(quiet(new pg.Pool(config))).execute(sql);
  },

  async prisma() {
    const open = await prisma();
    return (config, sql) =>
      sql === blocked ? open(config).locked.findMany() : open(config).$executeRawUnsafe(sql);
  },

  async 'prisma, raw'() {
    const open = await prisma();
    return (config, sql) => open(config).$queryRawUnsafe(sql);
  },
};

const connect = (more) => quiet(new pg.Client({ ...usual, ...more })).connect();

async function admin(sql) {
  const client = await connect({ user: 'admin' });
  return (await client.query(sql).finally(() => client.end())).rows;
}
const waiting = "from pg_stat_activity where wait_event_type = 'Lock'";
const endWaiting = () => admin(`select pg_terminate_backend(pid, 5000) ${waiting}`);

/** Brings about `incident` while `query` waits for the lock. */
async function whileWaiting(query, incident) {
  await endWaiting();
  return during(query(), async () => {
    await until(async () => (await admin(`select ${waiting}`)).length > 0);
    await incident();
  });
}

function incidentsOf(layer) {
  const run = async (sql, more) => layer({ ...usual, ...more }, sql);
  const bouncer = { port: ports.pgbouncer };

  const whileBlocked = (incident, more) => whileWaiting(() => run(blocked, more), incident);
  const after = (verb, more) => control('postgres', verb).then(() => run('select 1', more));
  const through = (verb, incident) => () => control('pgbouncer', verb).then(incident);

  return eachOn('postgres', {
    stopped: () => whileBlocked(() => control('postgres', 'stop')),
    killed: () => whileBlocked(() => control('postgres', 'kill')),
    down: () => after('stop'),
    starting: () => after('startForever').finally(() => control('postgres', 'stop')),
    async stopping() {
      await connect();
      await control('postgres', 'drain');
      await until(() =>
        connect().then(
          () => false,
          () => true,
        ),
      );
      await run('select 1').finally(() => control('postgres', 'stop'));
    },
    endedByAdmin: () => whileBlocked(endWaiting),
    cancelled: () => whileBlocked(() => admin(`select pg_cancel_backend(pid) ${waiting}`)),
    statementLimit: () => run(blocked, { user: 'hasty' }),
    lockLimit: () => run(blocked, { user: 'impatient' }),

    noWait: () => run('do $$ begin lock table "Locked" nowait; end $$'),
    wrongPassword: () => run('select 1', { password: 'wrong' }),
    unknownDatabase: () => run('select 1', { database: 'nope' }),
    tooMany: () => run('select 1', { user: 'crowded' }),
    deadlock: () => Promise.all([run('select cross_lock(1, 2)'), run('select cross_lock(2, 1)')]),
    duplicate: () => run('insert into "User" values (1)'),
    readOnly: () => run('insert into "User" values (2)', { user: 'reader' }),
    quoted: () => run("select 'Code: `57P01`. Message: ` - Query read timeout'::int"),

    bouncerLostServer: through('restart', () =>
      whileBlocked(() => control('postgres', 'kill'), bouncer),
    ),
    bouncerCannotReach: through('limitLogin', () => after('stop', bouncer)),
    bouncerQueue: through('restart', async () => {
      await (await connect(bouncer)).query('begin');
      await control('pgbouncer', 'limitWaiting');
      await run('select 1', bouncer);
    }),
    bouncerQueryLimit: through('restart', () =>
      whileBlocked(() => control('pgbouncer', 'limitQuery'), bouncer),
    ),
    bouncerWrongPassword: through('restart', () =>
      run('select 1', { ...bouncer, password: 'wrong' }),
    ),
    // PgBouncer 1.18 has the same words for this as for a server that stays down.
    bouncerDroppedDatabase: through('restart', async () => {
      const dropped = { ...bouncer, database: 'dropped' };
      const ask = async () =>
        (await connect({ ...dropped, query_timeout: 1000 })).query('select 1');
      await admin('create database dropped');
      await ask();
      await admin('drop database dropped with (force)');
      await until(() =>
        ask().then(
          () => false,
          (err) => /has been failing/.test(err.message),
        ),
      );
      await run('select 1', dropped);
    }),
  });
}

/** What only one driver's own options and methods can show. */
async function ofDrivers() {
  const { default: postgres } = await import('postgres');
  const { Sequelize } = await import('sequelize');
  const { default: knex } = await import('knex');
  const goodbyeTo = (client) => once(client, 'end');

  async function killedDuring(sql) {
    const run = await layers.knex();
    await whileWaiting(
      () => run(usual, sql),
      () => control('postgres', 'kill'),
    );
  }

  /** Gives `work` a transaction of knex, and a function that cuts its connection. */
  async function inTransaction(work) {
    const trx = await knex({
      client: 'pg',
      connection: { ...usual },
      log: { warn() {} },
    }).transaction();
    const client = await trx.client.acquireConnection();
    await work(trx, () => Promise.allSettled([goodbyeTo(client), control('postgres', 'kill')]));
  }

  return eachOn('postgres', {
    idleSession: async () => goodbyeTo(await connect({ user: 'idle' })),
    async idleTransaction() {
      const client = await connect({ user: 'idle_in_transaction' });
      await Promise.all([goodbyeTo(client), client.query('begin')]);
    },
    async queryAfterLoss() {
      const client = await connect();
      await Promise.allSettled([goodbyeTo(client), control('postgres', 'stop')]);
      await client.query('select 1');
    },
    knexWithCapitalisedSql: () => killedDuring('Select 1 from "Locked"'),
    knexWithFailedInBrackets: () =>
      killedDuring('with "d" as (select 1 failed from "Locked") select sum(failed) from "d"'),
    knexWithErrorInName: () =>
      killedDuring('select error_code from (select 1 error_code from "Locked") codes'),
    knexMerge: () =>
      killedDuring('merge into "Locked" using "User" on true when matched then delete'),
    knexSavepoint: () =>
      inTransaction(async (trx, cut) => {
        await cut();
        await trx.transaction(async () => {});
      }),
    knexRelease: () => inTransaction((trx, cut) => trx.transaction(cut)),
    async bouncerWithWrongPort() {
      await control('pgbouncer', 'limitLogin');
      await connect({ port: ports.pgbouncer, database: 'misdirected' });
    },
    queryTimeout: async () => (await connect({ query_timeout: 100 })).query(blocked),
    async pgEndedByTheApp() {
      const client = await connect();
      await during(client.query(blocked), () => client.end());
    },
    async postgresJsEndedByTheApp() {
      const sql = postgres({ ...usual, fetch_types: false });
      await sql`select 1`;
      await during(sql.unsafe(blocked).execute(), () => sql.end({ timeout: 0 }));
    },
    sequelizeWithoutTls: () =>
      new Sequelize({
        ...usual,
        username: 'app',
        dialect: 'postgres',
        dialectModule: pg,
        dialectOptions: { ssl: true },
        logging: false,
      }).authenticate(),
  });
}

const subjects = Object.entries(layers).map(([name, load]) => [
  name,
  async () => incidentsOf(await load()),
]);
await printNames({ ...Object.fromEntries(subjects), 'the drivers themselves': ofDrivers });
