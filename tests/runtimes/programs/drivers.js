// Provokes the failures of one driver, and prints the names that each has.

import { once } from 'node:events';
import { abortSoon } from './probe.js';
import { host, ports, printNames, quiet, refused, refusedPort, soon, url } from './task.js';

const drivers = {
  async pg() {
    const { Client, Pool } = await import('pg');
    const connect = (port, more) =>
      quiet(new Client({ host, port, user: 'app', ...more })).connect();
    return {
      refused: () => connect(refusedPort),
      closed: () => connect(ports.closing),
      connectTimeout: () => connect(ports.silent, { connectionTimeoutMillis: 100 }),
      poolTimeout: () =>
        new Pool({ host, port: ports.silent, connectionTimeoutMillis: 100 }).connect(),
    };
  },

  async sequelize() {
    const { Sequelize } = await import('sequelize');
    const { default: dialectModule } = await import('pg');
    const connect = (port, dialectOptions) => () =>
      new Sequelize({
        dialect: 'postgres',
        dialectModule,
        host,
        port,
        username: 'app',
        dialectOptions,
        logging: false,
      }).authenticate();
    return {
      refused: connect(refusedPort),
      closed: connect(ports.closing),
      timeout: connect(ports.silent, { connectionTimeoutMillis: 100 }),
    };
  },

  async ioredis() {
    const { Cluster, Redis } = await import('ioredis');
    const open = (port, more) => quiet(new Redis({ host, port, ...more }));
    const cluster = (port, more) => quiet(new Cluster([{ host, port }], more));
    return {
      refused: () => open(refusedPort, { maxRetriesPerRequest: 1 }).get('key'),
      timeout: () => open(ports.silent, { commandTimeout: 100 }).get('key'),
      socketTimeout: () => once(open(ports.silent, { socketTimeout: 100 }), 'ready'),
      endedByTheApp() {
        const redis = open(ports.silent);
        soon(() => redis.disconnect());
        return redis.get('key');
      },
      // Both end in 'None of startup nodes is available'.
      clusterDown: () => cluster(refusedPort, { clusterRetryStrategy: () => null }).get('key'),
      clusterEndedByTheApp() {
        const redis = cluster(ports.silent, { slotsRefreshTimeout: 60_000 });
        soon(() => redis.disconnect());
        return redis.get('key');
      },
    };
  },

  async redis() {
    const { createClient } = await import('redis');
    const create = (port, socket, more) =>
      quiet(createClient({ socket: { host, port, reconnectStrategy: false, ...socket }, ...more }));
    const connecting = (client) => (client.connect().catch(() => {}), client);
    const retrying = { reconnectStrategy: 1000 };
    return {
      refused: () => create(refusedPort).connect(),
      closed: () => create(ports.closing).connect(),
      offline: () =>
        connecting(create(refusedPort, retrying, { disableOfflineQueue: true })).get('key'),
      timeout: () => create(ports.silent, { socketTimeout: 100 }).connect(),
      neverSent: () =>
        connecting(create(refusedPort, retrying)).withCommandOptions({ timeout: 100 }).get('key'),
      cancelled: () =>
        connecting(create(refusedPort, retrying)).withAbortSignal(abortSoon()).get('key'),
      neverConnected: () => create(ports.silent).get('key'),
    };
  },

  async mongodb() {
    const { MongoClient } = await import('mongodb');
    const { default: mongoose } = await import('mongoose');
    const address = (port) => `mongodb://${host}:${port}/?serverSelectionTimeoutMS=500`;
    const schema = new mongoose.Schema(
      {},
      { bufferTimeoutMS: 100, autoCreate: false, autoIndex: false },
    );
    return {
      refused: () => MongoClient.connect(address(refusedPort)),
      mongooseRefused: () => mongoose.createConnection(address(refusedPort)).asPromise(),
      closed: () => MongoClient.connect(address(ports.closing)),
      timeout: () => MongoClient.connect(address(ports.silent)),
      monitorTimeout: () => MongoClient.connect(`${address(ports.silent)}&connectTimeoutMS=100`),
      mongooseClosed: () => mongoose.createConnection(address(ports.closing)).asPromise(),
      mongooseBuffering: () => mongoose.model('User', schema).findOne(),
      mongooseSession: () => new mongoose.Mongoose({ bufferTimeoutMS: 100 }).startSession(),
      badAddress: () => MongoClient.connect('mongo:nope'),
    };
  },

  async 'postgres.js'() {
    const { default: postgres } = await import('postgres');
    const open = (port, more) => postgres({ host, port, user: 'app', fetch_types: false, ...more });
    return {
      refused: () => open(refusedPort)`select 1`,
      timeout: () => open(ports.silent, { connect_timeout: 0.2 })`select 1`,
    };
  },

  async prisma() {
    const { PrismaPg } = await import('@prisma/adapter-pg');
    const { PrismaClient } = await import('./prisma/client.ts');
    const open = (port) => new PrismaClient({ adapter: new PrismaPg({ host, port, user: 'app' }) });
    return {
      refused: () => open(refusedPort).user.findMany(),
      reset: () => open(ports.resetting).user.findMany(),
      rawRefused: () => open(refusedPort).$queryRaw`select 1`,
      rawReset: () => open(ports.resetting).$queryRaw`select 1`,
      unknownField: () => open(refusedPort).user.findMany({ where: { nope: 1 } }),
    };
  },

  async mysql2() {
    const { default: mysql } = await import('mysql2/promise');
    return {
      refused: () => mysql.createConnection({ host, port: refusedPort }),
      timeout: () => mysql.createConnection({ host, port: ports.silent, connectTimeout: 100 }),
    };
  },

  async grpc() {
    const { Client, Server, ServerCredentials, credentials, status } =
      await import('@grpc/grpc-js');
    const same = (bytes) => bytes;
    const server = new Server();
    const fail = (code) => (_call, reply) => reply({ code, details: 'not today' });
    const handlers = {
      hang() {},
      busy: fail(status.UNAVAILABLE),
      login: fail(status.UNAUTHENTICATED),
    };
    for (const [name, handler] of Object.entries(handlers))
      server.register(`/${name}`, handler, same, same, 'unary');
    const port = await new Promise((resolve) =>
      server.bindAsync('127.0.0.1:0', ServerCredentials.createInsecure(), (_err, port) =>
        resolve(port),
      ),
    );
    const open = (port) =>
      new Client(`${host}:${port}`, credentials.createInsecure(), {
        'grpc.enable_http_proxy': 0,
        'grpc.service_config_disable_resolution': 1,
      });
    const call = (port, path, options = {}, then = () => {}) =>
      new Promise((_, reject) =>
        then(open(port).makeUnaryRequest(path, same, same, Buffer.alloc(0), options, reject)),
      );
    return {
      refused: () => call(refusedPort, '/hang'),
      deadline: () => call(port, '/hang', { deadline: Date.now() + 100 }),
      neverReady: () =>
        new Promise((_, reject) => open(ports.silent).waitForReady(Date.now() + 100, reject)),
      cancelled: () => call(port, '/hang', {}, (pending) => soon(() => pending.cancel())),
      serverSaysUnavailable: () => call(port, '/busy'),
      wrongPassword: () => call(port, '/login'),
      dropped: () => call(ports.closing, '/hang'),
    };
  },

  async execa() {
    const { execa } = await import('execa');
    return {
      timeout: () => execa('sleep', ['5'], { timeout: 100 }),
      cancelled: () => execa('sleep', ['5'], { cancelSignal: abortSoon() }),
      deadline: () => execa('sleep', ['5'], { cancelSignal: AbortSignal.timeout(100) }),
      exitCode: () => execa('sh', ['-c', 'echo Command was canceled; exit 1']),
    };
  },

  async elasticsearch() {
    const { Client } = await import('@elastic/elasticsearch');
    const get = (node, path, options) =>
      new Client({ node, maxRetries: 0 }).transport.request({ method: 'GET', path }, options);
    return {
      refused: () => get(refused, '/'),
      closed: () => get(url, '/hangup'),
      timeout: () => get(url, '/hang', { requestTimeout: 100 }),
      cancelled: () => get(url, '/hang', { signal: abortSoon() }),
      tooLarge: () => get(url, '/cut', { maxResponseSize: 1 }),
      badHeader: () => get(url, '/json', { headers: { name: 'a\nb' } }),
    };
  },

  async ws() {
    const { WebSocket, WebSocketServer } = await import('ws');
    /** A client's failure when its peer does `send`. */
    async function receive(send) {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      await once(server, 'listening');
      server.on('connection', (peer, { socket }) => send(quiet(peer), socket));
      const address = `ws://${host}:${server.address().port}`;
      await once(new WebSocket(address, { maxPayload: 4 }), 'message');
    }
    const open = (path, options) => new WebSocket(url + path, options);
    return {
      closed: () => once(open('/hangup'), 'open'),
      timeout: () => once(open('/hang', { handshakeTimeout: 100 }), 'open'),
      cancelled() {
        const socket = open('/hang');
        soon(() => socket.close());
        return once(socket, 'open');
      },
      status: () => once(open('/500'), 'open'),
      tooLarge: () => receive((peer) => peer.send('too large')),
      badFrame: () => receive((_peer, socket) => socket.write(Buffer.from([0x8f, 0]))),
    };
  },
};

await printNames(drivers);
