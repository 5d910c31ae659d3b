// MariaDB, Redis and MongoDB.

import { randomBytes } from 'node:crypto';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import { createClient } from 'redis';
import { installed } from '../installed.js';
import { freePort } from '../processes.js';
import { createInstance } from './instance.js';

const host = '127.0.0.1';

async function serve(instance, command, ping) {
  const actions = {
    start: () => instance.start(command, ping),
    stop: () => instance.end('SIGTERM'),
    kill: () => instance.end('SIGKILL'),
  };
  await actions.start();
  return { port: instance.port, actions, remove: instance.remove };
}

export async function startMariaDb() {
  const mariadbd = installed('MARIADBD', 'mariadbd');
  const install = installed('MARIADB_INSTALL_DB', 'mariadb-install-db');
  const instance = await createInstance({ refusesRoot: true });
  const { dir, port } = instance;
  const flags = ['--no-defaults', `--datadir=${dir}/data`, '--innodb-log-file-size=4M'];
  await instance.run(install, [...flags, '--auth-root-authentication-method=normal']);

  const where = [`--port=${port}`, `--bind-address=${host}`, `--socket=${dir}/socket`];
  return serve(instance, [mariadbd, ...flags, ...where], async () =>
    (await mysql.createConnection({ host, port, user: 'root' })).end(),
  );
}

export async function startRedis() {
  const redis = installed('REDIS_SERVER', 'redis-server');
  const instance = await createInstance();
  const { dir, port } = instance;
  const command = [redis, '--port', port, '--bind', host, '--save', '', '--requirepass', 'right'];
  async function ask(...commands) {
    const socket = { host, port, reconnectStrategy: false };
    const client = createClient({ socket, password: 'right' }).on('error', () => {});
    await client.connect();
    await Promise.all(commands.map((words) => client.sendCommand(words))).finally(() =>
      client.destroy(),
    );
  }
  const server = await serve(instance, command, () => ask(['ping']));

  /** It takes 50 ms for each of 2,000 keys, and answers its clients in between. */
  server.actions.startSlowly = async () => {
    const keys = Array.from({ length: 2000 }, (_, key) => ['set', `${key}`, randomBytes(1024)]);
    await ask(...keys, ['save']);
    await instance.end('SIGKILL');
    await rename(join(dir, 'dump.rdb'), join(dir, 'slow.rdb'));
    const slowly = '--key-load-delay 50000 --loading-process-events-interval-bytes 1024';
    await instance.start([...command, '--dbfilename', 'slow.rdb', ...slowly.split(' ')], () =>
      ask(['info']),
    );
  };
  return server;
}

/** `ready` gets a client that goes straight to this server. */
async function serveMongoDb(more, ready) {
  const mongod = installed('MONGOD', 'mongod');
  const instance = await createInstance();
  const { dir, port } = instance;
  const flags = ['--port', port, '--bind_ip', host, '--dbpath', dir, '--nounixsocket', ...more];
  return serve(instance, [mongod, ...flags], async () => {
    const options = { directConnection: true, serverSelectionTimeoutMS: 200 };
    const client = await MongoClient.connect(`mongodb://${host}:${port}`, options);
    await ready(client.db('admin'), port).finally(() => client.close());
  });
}

export const startMongoDb = () => serveMongoDb([], (admin) => admin.command({ ping: 1 }));

/** One primary. The other member has no vote and never starts, so a write can wait for it forever. */
export async function startReplicaSet() {
  const absent = { _id: 1, host: `${host}:${await freePort()}`, votes: 0, priority: 0 };
  return serveMongoDb(['--replSet', 'shop'], async (admin, port) => {
    const members = [{ _id: 0, host: `${host}:${port}` }];
    const { setName, isWritablePrimary, passives } = await admin.command({ hello: 1 });
    const settings = { electionTimeoutMillis: 500, heartbeatIntervalMillis: 100 };
    if (!setName) await admin.command({ replSetInitiate: { _id: 'shop', members, settings } });
    if (!isWritablePrimary) throw new Error('It is not the primary yet');
    if (passives) return;
    const { config } = await admin.command({ replSetGetConfig: 1 });
    const version = config.version + 1;
    await admin.command({ replSetReconfig: { ...config, version, members: [...members, absent] } });
  });
}
