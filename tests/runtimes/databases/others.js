// MariaDB, Redis and MongoDB.

import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import { createClient } from 'redis';
import { installed } from '../installed.js';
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
  const { port } = instance;
  const flags = ['--port', port, '--bind', host, '--save', '', '--requirepass', 'right'];
  return serve(instance, [redis, ...flags], async () => {
    const socket = { host, port, reconnectStrategy: false };
    const client = createClient({ socket, password: 'right' }).on('error', () => {});
    (await client.connect()).destroy();
  });
}

export async function startMongoDb() {
  const mongod = installed('MONGOD', 'mongod');
  const instance = await createInstance();
  const { dir, port } = instance;
  const flags = ['--port', port, '--bind_ip', host, '--dbpath', dir, '--nounixsocket'];
  return serve(instance, [mongod, ...flags], async () =>
    (await MongoClient.connect(`mongodb://${host}:${port}/?serverSelectionTimeoutMS=200`)).close(),
  );
}
