// Brings about incidents on a real MariaDB, Redis or MongoDB, and prints their names.

import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { control, during, eachOn, until } from './control.js';
import { abortSoon } from './probe.js';
import { host, ports, printNames, quiet, refusedPort } from './task.js';

/** The three ways to lose a server. `whileBusy` runs its argument during a query. */
const outages = (server, whileBusy, connect) => ({
  stopped: () => whileBusy(() => control(server, 'stop')),
  killed: () => whileBusy(() => control(server, 'kill')),
  down: () => control(server, 'kill').then(connect),
});

/** `layer` runs one statement in a new client. */
async function onMariaDb(layer) {
  const { default: mysql } = await import('mysql2/promise');
  const usual = { host, port: ports.mariadb, user: 'root', database: 'mysql' };
  const run = async (sql, more) => layer({ ...usual, ...more }, sql);
  const connect = async () => quiet(await mysql.createConnection(usual));

  // Unlike `sleep`, a query that works reports an interruption as an error.
  const endless = 'select max(md5(seq)) from seq_1_to_9999999999';
  async function whileBusy(incident) {
    const admin = await connect();
    // A thread that an earlier incident killed may still be listed, as `Killed`.
    const running =
      "select id from information_schema.processlist where info = ? and command = 'Query'";
    const busy = async () => (await admin.query(running, [endless]))[0][0];
    return during(run(endless), async () => {
      const { id } = await until(busy);
      await incident(admin, id);
    });
  }
  const table = 'create or replace table users (id int primary key) select 1 as id';

  return eachOn('mariadb', {
    ...outages('mariadb', whileBusy, () => run('select 1')),
    endedByAdmin: () => whileBusy((admin, id) => admin.query(`kill ${id}`)),
    cancelled: () => whileBusy((admin, id) => admin.query(`kill query ${id}`)),
    statementLimit: () => run(`set statement max_statement_time = 0.1 for ${endless}`),
    async indexLimit() {
      const rows = 'select md5(seq) as name from seq_1_to_1000000';
      await (await connect()).query(`create table if not exists large ${rows}`);
      await run('set statement max_statement_time = 0.2 for create index names on large (name)');
    },
    wrongPassword: () => run('select 1', { password: 'wrong' }),
    unknownDatabase: () => run('select 1', { database: 'nope' }),
    async duplicate() {
      await (await connect()).query(table);
      await run('insert into users values (1)');
    },
    async endedByTheApp() {
      const connection = await connect();
      await connection.end();
      await connection.query('select 1');
    },
  });
}

/** `open` gives a client that is connected, and does not connect again. */
function onRedis(open, pop, more) {
  async function whileBusy(incident) {
    const [client, admin] = [await open(), await open()];
    return during(pop(client), async () => {
      await until(async () => !(await admin.info('clients')).includes('blocked_clients:0'));
      await incident();
    });
  }
  return eachOn('redis', {
    ...outages('redis', whileBusy, () => open()),
    wrongPassword: () => open({ password: 'wrong' }),
    ...more,
  });
}

async function whileLoading(command) {
  await control('redis', 'startSlowly');
  await command().finally(() => control('redis', 'kill'));
}

const clients = {
  async mysql2() {
    const { default: mysql } = await import('mysql2/promise');
    return onMariaDb(async (config, sql) => quiet(await mysql.createConnection(config)).query(sql));
  },

  async 'knex on MariaDB'() {
    const { default: knex } = await import('knex');
    return onMariaDb((connection, sql) =>
      knex({ client: 'mysql2', connection, log: { warn() {} } }).raw(sql),
    );
  },

  async 'Sequelize on MariaDB'() {
    const { Sequelize } = await import('sequelize');
    const { default: dialectModule } = await import('mysql2');
    const options = { dialect: 'mysql', dialectModule, logging: false };
    return onMariaDb(({ user, ...config }, sql) =>
      new Sequelize({ ...options, ...config, username: user }).query(sql),
    );
  },

  async 'Prisma on MariaDB'() {
    const { PrismaMariaDb } = await import('@prisma/adapter-mariadb');
    const { PrismaClient } = await import('./prisma/client.ts');
    const usual = {
      host,
      port: ports.mariadb,
      user: 'root',
      database: 'mysql',
      connectionLimit: 1,
    };
    const open = (more) =>
      new PrismaClient({ adapter: new PrismaMariaDb({ ...usual, acquireTimeout: 1000, ...more }) });
    /** Runs `call` while a transaction holds the only connection. */
    function whileHeld(call) {
      const prisma = open();
      return prisma.$transaction(async () => await call(prisma));
    }
    return eachOn('mariadb', {
      poolFull: () => whileHeld((prisma) => prisma.user.findMany()),
      poolFullRaw: () => whileHeld((prisma) => prisma.$queryRaw`select 1`),
      poolFullTransaction: () => whileHeld((prisma) => prisma.$transaction(async () => {})),
      lateTransaction: () =>
        whileHeld((prisma) => prisma.$transaction(async () => {}, { maxWait: 100 })),
      expiredQuery: () =>
        open().$transaction((inside) => setTimeout(300).then(() => inside.$queryRaw`select 1`), {
          timeout: 100,
        }),
      expiredCommit: () => open().$transaction(() => setTimeout(300), { timeout: 100 }),
      async committed() {
        const [inside] = await open().$transaction(async (inside) => [inside]);
        await inside.$queryRaw`select 1`;
      },
      wrongPassword: () => open({ password: 'wrong' }).user.findMany(),
      unknownDatabase: () => open({ database: 'nope' }).$queryRaw`select 1`,
      down: () => control('mariadb', 'kill').then(() => open().user.findMany()),
    });
  },

  async redis() {
    const { createClient, createCluster, createSentinel } = await import('redis');
    const socket = { host, port: ports.redis, reconnectStrategy: false };
    const open = (more) => quiet(createClient({ socket, password: 'right', ...more })).connect();
    const cluster = (port, password) =>
      quiet(createCluster({ rootNodes: [{ socket: { ...socket, port }, password }] }));
    async function whilePaused(limit) {
      const [client, admin] = [await open(), await open()];
      await admin.clientPause(30_000, 'WRITE');
      const hasty = client.withCommandOptions({ ...limit(), rejectInFlight: true });
      await hasty.set('key', 1).finally(() => admin.clientUnpause());
    }
    return onRedis(open, (client) => client.blPop('empty', 0), {
      loading: () => whileLoading(async () => (await open()).get('key')),
      clusterDown: () => cluster(refusedPort).connect(),
      sentinelsDown() {
        const sentinelRootNodes = [{ host, port: refusedPort }];
        return quiet(
          createSentinel({ name: 'shop', sentinelRootNodes, maxCommandRediscovers: 0 }),
        ).connect();
      },
      clusterWithWrongPassword: () => cluster(ports.redis, 'wrong').connect(),
      async clusterEndedByTheApp() {
        const client = cluster(refusedPort);
        await Promise.all([client.connect(), client.destroy()]);
      },
      timeout: () => whilePaused(() => ({ timeout: 100 })),
      cancelled: () => whilePaused(() => ({ abortSignal: abortSoon() })),
      async endedByTheApp() {
        const client = await open();
        await client.close();
        await client.get('key');
      },
    });
  },

  async ioredis() {
    const { Cluster, Redis } = await import('ioredis');
    const usual = { host, port: ports.redis, password: 'right', maxRetriesPerRequest: 0 };
    async function open(more) {
      const client = quiet(new Redis({ ...usual, ...more }));
      await once(client, 'ready');
      client.on('reconnecting', () => setImmediate(() => client.disconnect()));
      return client;
    }
    function viaSentinel(port, more) {
      const sentinels = [{ host, port }];
      return quiet(new Redis({ sentinels, name: 'shop', sentinelRetryStrategy: null, ...more }));
    }
    const unqueued = () => open({ enableOfflineQueue: false });
    return onRedis(open, (client) => client.blpop('empty', 0), {
      // By default, ioredis waits until the data is there.
      loading: () => whileLoading(async () => (await open({ enableReadyCheck: false })).get('key')),
      async halfAnsweredPipeline() {
        const [client, admin] = [await open({ maxRetriesPerRequest: null }), await open()];
        const replies = client.pipeline().ping().blpop('empty', 0).exec();
        await until(async () => !(await admin.info('clients')).includes('blocked_clients:0'));
        await admin.client('KILL', 'TYPE', 'normal');
        throw (await replies)[1][0];
      },
      sentinelsDown: () => viaSentinel(refusedPort).get('key'),
      sentinelsDownAndRetrying: () =>
        once(viaSentinel(refusedPort, { sentinelRetryStrategy: () => 5000 }), 'ready'),
      sentinelWithNoPassword: () => viaSentinel(ports.redis).get('key'),
      noSentinel: () => viaSentinel(ports.redis, { sentinelPassword: 'right' }).get('key'),
      async downWithNoQueue() {
        const client = (await unqueued()).removeAllListeners('reconnecting');
        await control('redis', 'kill');
        await until(async () => client.status !== 'ready');
        await client.get('key').finally(() => client.disconnect());
      },
      async clusterDownWithNoQueue() {
        await control('redis', 'kill');
        const cluster = quiet(new Cluster([usual], { enableOfflineQueue: false }));
        await once(cluster, 'reconnecting').catch(() => {});
        await cluster.get('key').finally(() => cluster.disconnect());
      },
      async justEndedWithNoQueue() {
        const client = await unqueued();
        client.disconnect();
        await client.get('key');
      },
      async endedWithNoQueue() {
        const client = await unqueued();
        await Promise.all([once(client, 'end'), client.disconnect()]);
        await client.get('key');
      },
    });
  },

  async mongodb() {
    const { MongoClient } = await import('mongodb');
    const options = { retryReads: false, serverSelectionTimeoutMS: 2000 };
    const open = (more) =>
      MongoClient.connect(`mongodb://${host}:${ports.mongodb}/app`, { ...options, ...more });
    const slow = { $where: 'sleep(30000) || true' };
    const update = { $set: { seen: true } };
    async function filled(name) {
      const collection = (await open()).db().collection(name);
      await collection.replaceOne({ _id: 1 }, {}, { upsert: true });
      return collection;
    }
    const users = () => filled('users');
    async function whileBusy(incident) {
      const admin = (await open()).db('admin');
      const busy = async () =>
        (await admin.command({ currentOp: 1, ns: 'app.users', op: 'update' })).inprog[0];
      return during((await users()).updateMany(slow, update), async () => {
        const { opid } = await until(busy);
        await incident(admin, opid);
      });
    }
    /**
     * A write whose filter takes a second, on a socket that waits for less. The server goes on with
     * it, so it is not on `users`, where `whileBusy` would take it for its own.
     */
    async function hastyWrite(write) {
      const hasty = await open({ socketTimeoutMS: 300, retryWrites: false });
      await filled('orders');
      await write(hasty.db().collection('orders'), { $where: 'sleep(1000) || true' });
    }
    return eachOn('mongodb', {
      ...outages('mongodb', whileBusy, () => open({ serverSelectionTimeoutMS: 300 })),
      cancelled: () => whileBusy((admin, op) => admin.command({ killOp: 1, op })),
      statementLimit: async () => (await users()).findOne(slow, { maxTimeMS: 100 }),
      socketLimit: () => hastyWrite((orders, filter) => orders.updateOne(filter, update)),
      bulkSocketLimit: () =>
        hastyWrite((orders, filter) => orders.bulkWrite([{ updateOne: { filter, update } }])),
      wrongPassword: () => open({ auth: { username: 'app', password: 'wrong' } }),
      duplicate: async () => (await users()).insertOne({ _id: 1 }),
    });
  },
};

await printNames(clients);
