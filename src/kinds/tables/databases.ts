// What databases and their drivers say of an outage, a limit and a cancelled query.
// A code is better than a wording, which a server may translate. Beside a code, a wording has a `*`
// at each end: knex puts the SQL before it, and Prisma quotes it.

import { fieldOf } from '../../values.js';
import { table } from './table.js';

/** An error of a bulk write may have only the number of MongoDB's code, and not its name. */
const isMongoOutage = (err: unknown): boolean =>
  [
    91, // ShutdownInProgress
    11600, // InterruptedAtShutdown
    11602, // InterruptedDueToReplStateChange: the primary stops or steps down
  ].includes(fieldOf(err, 'code') as number);

/** The pool also waits in vain if the password is wrong or the database unknown. */
const isNoRefusal = (err: unknown): boolean =>
  !/SQLState: (28|42)000/.test(
    ['meta', 'driverAdapterError', 'cause', 'cause'].reduce(fieldOf, err) as string,
  );

export const databaseOutages = /* @__PURE__ */ table({
  // Not what also follows the app's own `end()`: pg's 'Connection terminated', ioredis's
  // 'Connection is closed.', node-redis's 'The client is closed' and mysql2's "Can't add new command
  // when connection is in closed state". Nor ioredis's 'None of startup nodes is available', which
  // follows `disconnect()`.
  messages: [
    'Connection terminated unexpectedly', // pg
    'Client has encountered a connection error and is not queryable', // pg
    'Reached the max retries per request limit (which is *', // ioredis
    'Socket closed unexpectedly', // node-redis
    'The client is offline', // node-redis
    'connection <monitor> to * closed', // mongodb, Mongoose
    'Could not connect to any servers in your MongoDB Atlas cluster.*', // Mongoose
    "Stream isn't writeable and enableOfflineQueue options is false", // ioredis
    "Cluster isn't ready and enableOfflineQueue options is false", // ioredis
    'Command aborted due to connection close', // ioredis, for a pipeline that is half answered
    // ioredis: 'All sentinels are unreachable'. Not if one has answered, as with NOAUTH or ERR.
    /All sentinels are unreachable(?![^]*Last error: [A-Z]{3})[^]*/,
    'All the root nodes are unavailable', // node-redis
    'None of the sentinels are available', // node-redis
    'LOADING * is loading the dataset in memory', // Redis, Valkey
    // MySQL. If no query is under way, mysql2 gives it the number 4031 as its code.
    'The client was disconnected by the server because of inactivity. See wait_timeout and interactive_timeout for configuring this behavior.',
  ],
  rows: [
    {
      code: [
        '57P01', // PostgreSQL: it stops, or an admin has ended the session
        '57P02', // PostgreSQL: another of its processes has crashed
        '57P03', // PostgreSQL: it is starting or stopping
        '57P05', // PostgreSQL: idle_session_timeout has ended the session
        '25P03', // PostgreSQL: so has idle_in_transaction_session_timeout
        '25P04', // PostgreSQL 17: so has transaction_timeout
        'ER_SERVER_SHUTDOWN', // MySQL, MariaDB
        'ER_CLIENT_INTERACTION_TIMEOUT', // MySQL: wait_timeout has ended the session
        'InterruptedAtShutdown', // MongoDB
        'ShutdownInProgress', // MongoDB
      ],
    },
    { name: ['Mongo*'], when: isMongoOutage },
    { name: ['Mongo*'], message: ['connection * to * closed'] }, // in a bulk write
    { code: ['CONNECTION_CLOSED'] }, // postgres.js
    // PgBouncer has this code for all its errors. Not 'server login has been failing, try again
    // later', which also follows a login to an unknown database.
    {
      code: ['08P01'],
      message: [
        '*server conn crashed?*',
        '*(server down)*', // 'client_login_timeout (server down)', even if a wrong setting is the cause
        // Newer versions give the reason: 'server login has been failing, cached error: …'
        '*error: connect *', // 'connect failed', 'connect timeout'
        '*error: the database system is *', // 'starting up', 'shutting down'
      ],
    },
    {
      name: [
        'MaxRetriesPerRequestError', // ioredis
        'MongoPoolClearedError', // mongodb
        'NoLivingConnectionsError', // Elasticsearch
      ],
    },
    { name: ['PrismaClient*'], code: ['P1001', 'P1017'] }, // not reachable, closed
    // The same two from `$queryRaw`. 'N/A' shows that the words are not the database's.
    {
      code: ['N/A'],
      message: ["*Can't reach database server at *", '*Server has closed the connection.`'],
    },
    // Prisma 6 often leaves out the code of a first connection.
    { name: ['PrismaClientInitializationError'], message: ["*Can't reach database server at *"] },
  ],
});

export const databaseTimeouts = /* @__PURE__ */ table({
  messages: [
    'timeout expired', // pg
    'timeout exceeded when trying to connect', // pg
    'Connection terminated due to connection timeout', // pg
    'Query read timeout', // pg
    'canceling statement due to statement timeout', // pg, from the server
    'canceling statement due to lock timeout', // pg, from the server
    'Query * (max_statement_time exceeded)', // MariaDB: 'Query execution was interrupted', with no code
    'Command timed out', // ioredis
    // ioredis: 'Socket timeout. Expecting data', node-redis: 'Socket timeout timeout. Expecting data'
    "Socket *timeout. Expecting data, but didn't receive any in *ms.",
    'Command timed out after *ms waiting *', // node-redis: 'to be sent', 'for a reply; it may have been executed'
    'Timeout waiting for a client after *ms', // node-redis
    'Server selection timed out after * ms', // mongodb, Mongoose
    'connection <monitor> to * timed out', // mongodb, Mongoose
    'Operation `*` buffering timed out after *ms', // Mongoose
    'Connection operation buffering timed out after *ms', // Mongoose, as in `startSession`
  ],
  rows: [
    // PostgreSQL has 57014 for a cancel too, and 55P03 for NOWAIT.
    {
      code: ['57014', '55P03'],
      message: [
        '*canceling statement due to statement timeout*',
        '*canceling statement due to lock timeout*',
      ],
    },
    { code: ['08P01'], message: ['*query_wait_timeout*', '*query timeout*'] }, // PgBouncer
    { code: ['MaxTimeMSExpired'] }, // MongoDB
    { name: ['Mongo*'], message: ['connection * to * timed out'] }, // in a bulk write
    { name: ['PrismaClient*'], code: ['P1002', 'P1008', 'P2024'] }, // connecting, a query, the pool
    // Prisma has this code for any misuse of a transaction too.
    {
      code: ['P2028'],
      message: [
        '*Unable to start a transaction in the given time.',
        '*cannot be executed on an expired transaction*',
      ],
    },
    // Prisma on MariaDB
    {
      code: ['45028'],
      message: ['*failed to retrieve a connection from pool*'],
      when: isNoRefusal,
    },
    { name: /^([\w$]{1,3}|anonymous)$/, message: ['Connection timeout'] }, // node-redis, minified
  ],
});

export const databaseAborts = /* @__PURE__ */ table({
  messages: [
    'canceling statement due to user request', // pg, from the server
    'The command was aborted', // node-redis
    'Command aborted while waiting for a reply; *', // node-redis: 'it may have been executed'
  ],
  rows: [
    { code: ['57014'], message: ['*canceling statement due to user request*'] }, // PostgreSQL
    // MariaDB has this for `max_statement_time` too, in an in-place ALTER TABLE or a CREATE INDEX.
    { code: ['ER_QUERY_INTERRUPTED'] }, // MySQL, MariaDB
    { name: ['Mongo*'], code: ['Interrupted'] },
    {
      name: ['RequestAbortedError'], // Elasticsearch, which has the name for a body over its limit too
      message: ['Request aborted', 'Request has been aborted by the user'],
    },
  ],
});
