// What databases and their drivers say of an outage, a limit and a cancelled query.

import type { TableSource } from './table.js';

export const databaseOutages: TableSource = {
  // Not ioredis's 'Connection is closed.' or pg's 'Connection terminated': they also say that
  // when the app has closed the client.
  messages: [
    'Connection terminated unexpectedly', // pg
    'Client has encountered a connection error and is not queryable', // pg
    'Reached the max retries per request limit (which is *', // ioredis
    'Socket closed unexpectedly', // node-redis
    'The client is offline', // node-redis
    'connection <monitor> to * closed', // mongodb, Mongoose
    'Could not connect to any servers in your MongoDB Atlas cluster.*', // Mongoose
  ],
  rows: [
    { code: ['CONNECTION_CLOSED'] }, // postgres.js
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
      code: ['P2010'],
      message: [
        "*`N/A`. Message: `Can't reach database server at *",
        '*`N/A`. Message: `Server has closed the connection.`',
      ],
    },
    // Prisma 6 often leaves out the code of a first connection.
    { name: ['PrismaClientInitializationError'], message: ["*Can't reach database server at *"] },
  ],
};

export const databaseTimeouts: TableSource = {
  messages: [
    'timeout expired', // pg
    'timeout exceeded when trying to connect', // pg
    'Connection terminated due to connection timeout', // pg
    'Query read timeout', // pg
    'canceling statement due to statement timeout', // pg, from the server
    'Command timed out', // ioredis
    "Socket timeout. Expecting data, but didn't receive any in *ms.", // ioredis
    "Socket timeout timeout. Expecting data, but didn't receive any in *ms.", // node-redis
    'Command timed out after *ms waiting to be sent', // node-redis
    'Timeout waiting for a client after *ms', // node-redis
    'Server selection timed out after * ms', // mongodb, Mongoose
    'connection <monitor> to * timed out', // mongodb, Mongoose
    'Operation `*` buffering timed out after *ms', // Mongoose
  ],
  rows: [
    { name: ['PrismaClient*'], code: ['P1002', 'P1008', 'P2024'] }, // connecting, a query, the pool
    { name: /^([\w$]{1,3}|anonymous)$/, message: ['Connection timeout'] }, // node-redis, minified
  ],
};

export const databaseAborts: TableSource = {
  messages: [
    'canceling statement due to user request', // pg, from the server
    'The command was aborted', // node-redis
  ],
  rows: [
    {
      name: ['RequestAbortedError'], // Elasticsearch, which has the name for a body over its limit too
      message: ['Request aborted', 'Request has been aborted by the user'],
    },
  ],
};
