// PostgreSQL, and PgBouncer in front of it.

import { realpath, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { installed } from '../installed.js';
import { freePort } from '../processes.js';
import { createInstance } from './instance.js';

/** Each user runs into one limit. */
const users = {
  app: '',
  hasty: 'set statement_timeout = 100',
  impatient: 'set lock_timeout = 100',
  idle: 'set idle_session_timeout = 300',
  idle_in_transaction: 'set idle_in_transaction_session_timeout = 100',
  reader: 'set default_transaction_read_only = on',
  crowded: 'connection limit 0',
};

const setUp = [
  ...Object.entries(users).map(
    ([user, limit]) => `create user ${user} password 'right'; alter user ${user} ${limit}`,
  ),
  `create table "User" (id int primary key);
  create table "Locked" (id int primary key);
  insert into "User" values (1);
  grant all on "User", "Locked" to public;
  create function cross_lock(mine int, theirs int) returns int language plpgsql as $$ begin
    perform pg_advisory_xact_lock(mine);
    while (select count(*) from pg_locks where locktype = 'advisory') < 2 loop end loop;
    perform pg_advisory_xact_lock(theirs);
    return 1;
  end $$`,
  // A prepared transaction keeps its lock over a restart, so a query of this table always waits.
  `begin; lock table "Locked"; prepare transaction 'forever'`,
];

async function query(port, sql, login) {
  const config = { host: '127.0.0.1', port, user: 'admin', password: 'right', ...login };
  const client = new pg.Client({ database: 'postgres', ...config }).on('error', () => {});
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

export async function startPostgres() {
  const postgres = await realpath(installed('POSTGRES', 'postgres'));
  const instance = await createInstance({ refusesRoot: true });
  const { dir, port } = instance;
  await writeFile(join(dir, 'password'), 'right');
  const init = '-D data -U admin --pwfile password -A scram-sha-256 --no-locale --no-sync';
  await instance.run(join(postgres, '../initdb'), init.split(' '));

  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    fsync: 'off',
    max_prepared_transactions: 1,
    deadlock_timeout: 50,
    hot_standby: 'off',
    // Else a killed server leaves its segments behind.
    dynamic_shared_memory_type: 'mmap',
  };
  const flags = Object.entries(settings).map(([key, value]) => `--${key}=${value}`);
  const start = (ping) => instance.start([postgres, '-D', 'data', ...flags], ping);
  const standby = join(dir, 'data/standby.signal');

  const actions = {
    async start() {
      // No sooner: the server refuses sessions as "starting up" before it has read this file.
      await rm(standby, { force: true });
      await start(() => query(port, 'select 1'));
    },
    stop: () => instance.end('SIGINT'),
    kill: () => instance.end('SIGKILL'),
    /** It takes no new session, and stops once the open ones have ended. */
    drain: () => instance.signal('SIGTERM'),
    /** A standby with nobody to follow never finishes starting. */
    async startForever() {
      await actions.stop();
      await writeFile(standby, '');
      await start(() =>
        query(port, 'select 1').catch((err) => err.code === '57P03' || Promise.reject(err)),
      );
    },
  };
  await actions.start();
  for (const sql of setUp) await query(port, sql);
  return { port, actions, remove: () => instance.remove('SIGINT') };
}

export async function startPgBouncer(postgresPort) {
  const pgbouncer = installed('PGBOUNCER', 'pgbouncer');
  const instance = await createInstance({ refusesRoot: true });
  const { dir, port } = instance;
  await writeFile(join(dir, 'users'), '"app" "right"\n');
  await writeFile(
    join(dir, 'pgbouncer.ini'),
    `[databases]
    * = host=127.0.0.1 port=${postgresPort}
    misdirected = host=127.0.0.1 port=${await freePort()}
    [pgbouncer]
    listen_addr = 127.0.0.1
    listen_port = ${port}
    unix_socket_dir =
    auth_type = scram-sha-256
    auth_file = users
    admin_users = app
    pool_mode = transaction
    default_pool_size = 1
    ignore_startup_parameters = extra_float_digits, options`,
  );

  const admin = (sql) => query(port, sql, { user: 'app', database: 'pgbouncer' });
  /** A new process has no memory of failed logins. */
  const restartWith = (sql) => async () => {
    await instance.end('SIGKILL');
    await instance.start([pgbouncer, 'pgbouncer.ini'], () => admin(sql));
  };
  const actions = {
    restart: restartWith('show version'),
    limitLogin: restartWith("set client_login_timeout = '0.5'"),
    limitWaiting: () => admin("set query_wait_timeout = '0.2'"),
    limitQuery: () => admin("set query_timeout = '0.2'"),
  };
  return { port, actions, remove: instance.remove };
}
