// What databases say, each beside a lookalike. tests/runtimes provokes most of it on real servers.

import test from 'ava';
import { errorWith } from '../helpers/failures.js';
import { matches } from '../helpers/matches.js';
import { namesOf } from '../helpers/names.js';

/** How each layer hands on the error of a driver. */
const layers = {
  'the driver': errorWith,
  knex: ({ message, ...fields }) => errorWith({ ...fields, message: `select 1 - 2 - ${message}` }),
  Sequelize: (fields) =>
    errorWith({
      name: 'SequelizeDatabaseError',
      message: fields.message,
      parent: errorWith(fields),
    }),
};

const prisma = (code, state, message) =>
  errorWith({
    name: 'PrismaClientKnownRequestError',
    code,
    message: `\nInvalid invocation:\n\nDatabase error. Code: \`${state}\`. Message: \`${message}\``,
  });

const translated = 'Verbindung wird abgebrochen';
const retry = 'server login has been failing,';

const idle =
  'The client was disconnected by the server because of inactivity. See wait_timeout and interactive_timeout for configuring this behavior.';

const postgres = [
  ...['57P01', '57P02', '57P03', '57P05', '25P03', '25P04'].map((code) => [
    code,
    translated,
    'network',
  ]),
  ...['28P01', '3D000', '53300', '40P01', '23505', '25006', '57P04'].map((code) => [
    code,
    translated,
    '',
  ]),
  ['57014', 'canceling statement due to statement timeout', 'timeout'],
  ['57014', 'canceling statement due to user request', 'abort'],
  ['57014', translated, ''],
  ['55P03', 'canceling statement due to lock timeout', 'timeout'],
  ['55P03', 'could not obtain lock on row in relation "users"', ''],
  ['55P03', 'could not obtain lock on relation "query timeout"', ''],
  ['08P01', 'server conn crashed?', 'network'],
  ['08P01', 'client_login_timeout (server down)', 'network'],
  ['08P01', `${retry} cached error: connect failed (server_login_retry)`, 'network'],
  [
    '08P01',
    `${retry} cached error: the database system is starting up (server_login_retry)`,
    'network',
  ],
  ['08P01', `${retry} cached error: database "shop" does not exist (server_login_retry)`, ''],
  ['08P01', `${retry} try again later (server_login_retry)`, ''],
  ['08P01', 'query_wait_timeout', 'timeout'],
  ['08P01', 'query timeout', 'timeout'],
  ['08P01', 'SASL authentication failed', ''],
  ['08P01', 'no more connections allowed (max_client_conn)', ''],
  ['08P01', 'bind message supplies 1 parameters, but prepared statement "" requires 2', ''],
  ['P0001', 'server conn crashed?', ''],
  ['P0001', 'Code: `57P01`. Message: `no`', ''],
  ['P0001', 'sold out - Connection terminated unexpectedly', ''],
];

const others = [
  [undefined, 'Connection terminated unexpectedly', 'network'],
  [undefined, 'Connection terminated', ''],
  [undefined, 'Query read timeout', 'timeout'],
  ['ER_SERVER_SHUTDOWN', translated, 'network'],
  // As mysql2 reports MySQL 9.6's wait_timeout: between queries, and to a query that comes too late.
  [4031, idle, 'network'],
  ['ER_CLIENT_INTERACTION_TIMEOUT', idle, 'network timeout'],
  [4031, 'Forbidden', ''],
  [undefined, 'The client was disconnected by the server', ''],
  ['ER_QUERY_INTERRUPTED', translated, 'abort'],
  [undefined, 'Query execution was interrupted (max_statement_time exceeded)', 'timeout'],
  [undefined, "Can't add new command when connection is in closed state", ''],
  ['ER_CON_COUNT_ERROR', 'Too many connections', ''],
  ['ER_LOCK_DEADLOCK', 'Deadlock found when trying to get lock', ''],
];

for (const [layer, handOn] of Object.entries(layers)) {
  test(`the errors of SQL servers, from ${layer}`, (t) => {
    for (const [code, message, names] of [...postgres, ...others]) {
      t.is(namesOf(handOn({ code, message })), names, `${code} ${message}`);
    }
  });
}

test("the errors of PostgreSQL, in Prisma's message", (t) => {
  for (const [state, message, names] of postgres) {
    for (const code of ['P2010', 'P2039'])
      t.is(namesOf(prisma(code, state, message)), names, message);
    t.is(namesOf(prisma('P2002', state, message)), '', message);
  }
  t.is(namesOf(errorWith({ code: 'P2010', message: 'Raw query failed.' })), '');
});

test("a bug that has been given a server's code stays a bug", (t) => {
  const shutdowns = ['ER_SERVER_SHUTDOWN', 'InterruptedAtShutdown', 'ShutdownInProgress'];
  const outages = postgres.filter(([, , names]) => names === 'network');
  for (const [code, message] of [...outages, ...shutdowns.map((code) => [code, translated])]) {
    for (const Bug of [TypeError, RangeError, ReferenceError]) {
      t.is(namesOf(Object.assign(new Bug(message), { code })), 'system bug', code);
    }
  }
});

test("a bug that quotes Redis's or MySQL's outage stays a bug", (t) => {
  const unqueued = "Stream isn't writeable and enableOfflineQueue options is false";
  const unready = "Cluster isn't ready and enableOfflineQueue options is false";
  for (const message of [
    unqueued,
    unready,
    'LOADING Redis is loading the dataset in memory',
    idle,
  ]) {
    for (const Bug of [TypeError, RangeError, ReferenceError]) {
      t.is(namesOf(new Bug(message)), 'system bug', message);
    }
  }
});

test('only SQL counts as what knex puts before a message', (t) => {
  const after = (start) => namesOf(new Error(`${start} - Connection terminated unexpectedly`));
  const statements = [
    'select * from "users" where "id" = $1',
    '\n  SELECT\n  1',
    '(select 1) union (select 2)',
    'with "recent" as (select 1) select * from "recent"',
    'insert into "users" ("name") values ($1)',
    'update "users" set "name" = $1',
    'UPDATE users AS u SET name = $1',
    'delete from "users"',
    'create table "users" ("id" int)',
    '/* report */ select 1',
    'BEGIN;',
    'COMMIT;',
    'ROLLBACK',
    'ROLLBACK TO SAVEPOINT trx2',
    'BEGIN TRANSACTION ISOLATION LEVEL serializable;',
    'SET TRANSACTION READ ONLY;',
    'set search_path to shop',
    'select id from users limit 500',
    'Select * From users',
    'with recursive tree as (select 1) select * from tree',
    "insert into logs (line) values ('billing returned 500')",
    'call archive(7)',
    'CALL `shop`.`archive`()',
    'truncate "users" restart identity',
    'truncate users',
    'drop table if exists users',
    'create index "names" on "users" ("name")',
    'alter table users add column age int',
    'alter table users alter id restart with 500',
    'Select 1',
    'Select 1 as ok',
    'Select now()',
    'Select id from users',
    'Select a from letters',
    'Select id\nFrom users',
    'Insert into users (name) values (?)',
    "Insert into notes (text) values ('see the manual')",
    'Delete from sessions',
    'With recent as (select 1) select id from recent',
    'Create table t (id int)',
    'Drop table users',
    'Analyze table users',
    'Optimize table users',
    '--failed logins\nselect 1',
    'Truncate table users',
    'Truncate users;',
    'Begin;',
    'BEGIN ISOLATION LEVEL SERIALIZABLE',
    'BEGIN READ ONLY',
    'COMMIT WORK',
    'COMMIT\n',
    'COMMIT -- done',
    'COMMIT AND CHAIN',
    'ROLLBACK AND NO CHAIN',
    "COMMIT PREPARED 'order-7'",
    'BEGIN DEFERRABLE',
    'BEGIN NOT ATOMIC select 1; END',
    'ROLLBACK TO sp1',
    'CALL totals (?)',
    'Call totals(?)',
    'CALL totals',
    'CALL shop.totals;',
    'Select id from failed_jobs',
    'select count(*) as failed from jobs',
    '-- cached 500 rows\nselect 1',
    '/* fetched 500 rows */ Select id from users',
    'select 1 -- cached 500 rows',
    'create table t (id int generated always as identity (start with 500))',
    'with "d" as (select 1 as failed) select sum(failed) from "d"',
    'with failed as (select 1) select count(error) from failed',
    'with runs (failed, error) as (select 1, 2) select * from runs',
    'insert into failed_jobs (id) values ($1)',
    'delete from errors',
    'update jobs set failed_at = now()',
    'select error_code from jobs',
    'SAVEPOINT trx3;',
    'RELEASE SAVEPOINT trx3;',
    'merge into users u using news n on u.id = n.id when matched then delete',
    'MERGE INTO users\nUSING(select 1 id) n ON true WHEN MATCHED THEN DELETE',
    'replace into `users` (`name`) values (?)',
    'Replace into users (name) values (?)',
    'insert ignore into `users` (`name`) values (?)',
  ];
  for (const start of statements) t.is(after(start), 'network', start);
  const ofApps = ['500', 'Error', 'Update failed', 'Select failed', 'Insert user', 'Commit failed'];
  for (const start of ofApps) t.is(after(start), '', start);
  const refusal = { name: 'ConnectionError', message: 'Set password first - see the manual' };
  t.is(namesOf(errorWith(refusal)), '');
});

test("an app's sentence is no SQL, though it begins with a word of SQL", (t) => {
  const inEitherCase = [
    'Call to billing returned 500',
    'Call to billing (v2) timed out',
    'Call billing.charge() returned 500',
    'Search index answered 502',
    'Create index answered 502',
    'Pricing table responded 503',
    'Select plan returned 500 (Bad Gateway)',
    'Set retries=3 returned 500',
    'Delete from cart returned 500',
    'Insert into cart returned 409',
    'Update of the data set returned 500',
    'Truncate logs returned 500',
    'With no retries left',
    'Begin checkout',
    'Commit rejected by the server',
    'Rollback of order 7',
    'Rollback to an older release',
    'Begin work on order 7',
    'Call billing (v2) timed out',
    'Delete from cart got 500',
    'Select plan (v2) failed with 502',
    'Insert into cart (retry): status 409',
    'Delete from cart: status code 500',
    'Select plan (v2), status: 502',
    'Select plans from billing (HTTP 502)',
    'Update of the data set failed',
    'Call billing',
    'Select error',
    'Set error: no theme',
    'With 3 retries (failed)',
    'Merge into main',
    'Merge into main failed',
    'Replace into cart returned 500',
    'Savepoint lost',
    'Release savepoint failed',
  ];
  const capitalised = ['Select a plan', 'Set up the cache', 'Search index is down', 'Set "theme"'];
  capitalised.push('Select a plan (monthly)', 'Select plans from the list', 'Select 2 seats');
  capitalised.push('Search index is down (eu)', 'Set up caches (2 of 3)', 'With no retries (3)');
  capitalised.push('Delete from S3 failed', 'Create table reservation failed: no seats');
  capitalised.push('CALL failed', 'COMMIT FAILED');
  // These are SQL, but can't be told from English.
  capitalised.push('Truncate users', 'Set search_path to app');
  const starts = [...inEitherCase, ...inEitherCase.map((s) => s.toLowerCase()), ...capitalised];
  const ends = ['connect ECONNREFUSED 10.0.0.5:5432', 'socket hang up', 'Query read timeout'];
  ends.push('Query execution was interrupted (max_statement_time exceeded)');
  for (const start of starts) {
    for (const end of ends) t.is(namesOf(new Error(`${start} - ${end}`)), '', start);
  }
});

test("Sequelize's ConnectionError has the name of the server's error", (t) => {
  const around = (code) =>
    errorWith({ name: 'SequelizeConnectionError', parent: errorWith({ code }) });
  t.deepEqual(['57P03', '53300', '3D000'].map(around).map(namesOf), ['network', '', '']);
});

test("MongoDB's codes count by their names", (t) => {
  const table = [
    [11600, 'InterruptedAtShutdown', 'network'],
    [91, 'ShutdownInProgress', 'network'],
    [11602, 'InterruptedDueToReplStateChange', 'network'],
    [50, 'MaxTimeMSExpired', 'timeout'],
    [11601, 'Interrupted', 'abort'],
    [11000, 'DuplicateKey', ''],
    [18, 'AuthenticationFailed', ''],
    [10107, 'NotWritablePrimary', ''],
  ];
  for (const [code, codeName, names] of table) {
    t.is(namesOf(errorWith({ name: 'MongoServerError', code, codeName })), names, codeName);
  }
  // With a number that no row has, only the name can decide.
  for (const codeName of ['InterruptedAtShutdown', 'ShutdownInProgress']) {
    t.is(namesOf(errorWith({ name: 'MongoServerError', code: 1, codeName })), 'network', codeName);
  }
  t.is(namesOf(errorWith({ name: 'JobError', code: 'Interrupted' })), '');
});

test("a bulk write's outage counts by its number or its words, in MongoDB's errors only", (t) => {
  const bulk = (fields) => namesOf(errorWith({ name: 'MongoBulkWriteError', ...fields }));
  const message = 'connection 1 to 127.0.0.1:27017 closed';
  for (const fields of [{ code: 91 }, { code: 11600 }, { code: 11602 }, { message }]) {
    t.is(bulk(fields), 'network');
    t.is(namesOf(errorWith(fields)), '');
    t.is(namesOf(errorWith({ name: 'JobError', ...fields })), '');
    t.is(namesOf(Object.assign(new TypeError(), fields)), 'system bug');
    t.is(namesOf(Object.assign(new TypeError(), { name: 'MongoError', ...fields })), 'system bug');
  }
  t.is(bulk({ code: 10107, message: 'not primary' }), '');
  t.is(bulk({ code: 11000, message: `E11000 duplicate key error: ${message}` }), '');
});

test("a bulk write's timeout counts by its words, in MongoDB's errors only", (t) => {
  const message = 'connection 2 to 127.0.0.1:27017 timed out';
  t.is(namesOf(errorWith({ name: 'MongoBulkWriteError', message })), 'timeout');
  t.is(namesOf(errorWith({ name: 'MongoBulkWriteError', message: `E11000: ${message}` })), '');
  t.is(namesOf(new Error(message)), '');
  t.is(namesOf(Object.assign(new TypeError(message), { name: 'MongoError' })), 'system bug');
});

test("node-redis's words while it waits for a reply", (t) => {
  const table = {
    'Command aborted while waiting for a reply; it may have been executed': 'abort',
    'Command timed out after 5ms waiting for a reply; it may have been executed': 'timeout',
    'Command aborted while waiting for a reply': '',
  };
  for (const [message, names] of Object.entries(table)) t.is(namesOf(new Error(message)), names);
});

test("what Redis's clients and Mongoose say of a pipeline, sentinels, a cluster and a session", (t) => {
  const unreachable = 'All sentinels are unreachable';
  const table = {
    [`${unreachable} and retry is disabled.`]: 'network',
    [`${unreachable}. Retrying from scratch after 10ms. Last error: Connection is closed.`]:
      'network',
    [`${unreachable} and retry is disabled. Last error: connect ECONNREFUSED ::1:26379`]: 'network',
    [`${unreachable} and retry is disabled. Last error: WRONGPASS invalid password`]: '',
    [`${unreachable} and retry is disabled. Last error: ERR unknown command 'sentinel'`]: '',
    'Requires at least one sentinel to connect to.': '',
    'All the root nodes are unavailable': 'network',
    'All the root nodes are unavailable in this tree': '',
    'None of the sentinels are available': 'network',
    'Cluster closed': '',
    'Connection operation buffering timed out after 10000ms': 'timeout',
    'Connection operation buffering is off': '',
  };
  for (const [message, names] of Object.entries(table)) {
    t.is(namesOf(new Error(message)), names, message);
    t.is(namesOf(new TypeError(message)), 'system bug', message);
  }
  const aborted = (message) => errorWith({ name: 'AbortError', message });
  const lost = aborted('Command aborted due to connection close');
  t.deepEqual([namesOf(lost), matches(AbortSignal.abort(), lost)], ['network', false]);
  t.is(namesOf(aborted('Command aborted')), 'abort');
});

test("Prisma's P2028 is a timeout only for a transaction that is late", (t) => {
  const table = {
    'Unable to start a transaction in the given time.': 'timeout',
    'A commit cannot be executed on an expired transaction. The timeout was 5000 ms': 'timeout',
    'Transaction already closed: A query cannot be executed on an expired transaction.': 'timeout',
    'Transaction already closed: A query cannot be executed on a committed transaction.': '',
    'Transaction already closed: A query cannot be executed on a transaction that was rolled back.':
      '',
    'Transaction not found. Transaction ID is invalid': '',
    'Invalid isolation level: SNAPSHOT': '',
  };
  for (const [words, names] of Object.entries(table)) {
    const fields = {
      name: 'PrismaClientKnownRequestError',
      message: `Transaction API error: ${words}`,
    };
    t.is(namesOf(errorWith({ ...fields, code: 'P2028' })), names, words);
    t.is(namesOf(errorWith({ ...fields, code: 'P2002' })), '', words);
  }
});

test("MariaDB's pool has timed out, unless the server refused it", (t) => {
  const waited = (cause) =>
    Object.assign(prisma('P2039', '45028', 'pool failed to retrieve a connection from pool'), {
      meta: { driverAdapterError: { cause: { cause } } },
    });
  t.is(namesOf(waited(undefined)), 'timeout');
  t.is(namesOf(waited('connect ECONNREFUSED 127.0.0.1:3306')), 'timeout');
  t.is(namesOf(waited('(conn:19, no: 1045, SQLState: 28000) Access denied')), '');
  t.is(namesOf(waited("(conn:24, no: 1049, SQLState: 42000) Unknown database 'nope'")), '');
  t.is(namesOf(prisma('P2010', '45028', 'raised by a trigger')), '');
});
