import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { format } from 'node:util';
import test from 'ava';
import axios from 'axios';
import pino from 'pino';
import winston from 'winston';
import to from '../src/index.js';
import { captureConsole, readMissingFile, throwing } from './helpers/failures.js';
import { startServer } from './helpers/server.js';

function jsonLines() {
  const lines = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      lines.push(JSON.parse(chunk));
      done();
    },
  });
  return { lines, stream };
}

test('pino gets the error and its context', async (t) => {
  const { lines, stream } = jsonLines();
  await to(readMissingFile, { log: pino(stream), errorExt: { id: 7 } });
  t.is(lines.length, 1);
  t.like(lines[0], { level: 50, err: { code: 'ENOENT', id: 7 } });
});

test('winston gets the error and its context', async (t) => {
  const { lines, stream } = jsonLines();
  const log = winston.createLogger({ transports: [new winston.transports.Stream({ stream })] });
  await to(readMissingFile, { log, errorExt: { id: 7 } });
  await setImmediate();
  t.is(lines.length, 1);
  t.like(lines[0], { level: 'error', code: 'ENOENT', id: 7 });
});

test('any logger but winston gets err itself', async (t) => {
  const reason = new Error();
  const heard = [];
  const error = (err) => heard.push(err);
  for (const log of [error, { error }, { error, transports: {} }]) {
    await to(throwing(reason), { log });
  }
  t.deepEqual(
    heard.map((err) => err === reason),
    [true, true, true],
  );
});

test('a class has its static error called, and a function is called even if it has one', async (t) => {
  const heard = [];
  class Logger {
    static error(err) {
      heard.push(`${this.name}.error: ${err.message}`);
    }
  }
  function log(err) {
    heard.push(`log: ${err.message}`);
  }
  log.error = Logger.error;
  for (const logger of [Logger, log]) await to(throwing('why'), { log: logger });
  t.deepEqual(heard, ['Logger.error: why', 'log: why']);
});

test.serial('console.error is looked up when it is needed', async (t) => {
  const reason = new Error('everyday');
  const pending = [to(Promise.reject(reason)), to(Promise.reject(reason), { log: console })];
  const logged = captureConsole(t);
  await Promise.all(pending);
  t.deepEqual(logged, [[reason], [reason]]);
});

test.serial(
  "the default prints an axios error's token and body, as the manual warns",
  async (t) => {
    const { url, close } = await startServer();
    t.teardown(close);
    const logged = captureConsole(t);
    const headers = { authorization: 'Bearer secret' };
    const request = axios.post(`${url}/500`, { card: 4242 }, { headers, proxy: false });
    await to(request);
    t.regex(format(...logged[0]), /Bearer secret.*"card":4242/s);

    const { lines, stream } = jsonLines();
    await to(request, { log: pino(stream) });
    await to(request, {
      log: winston.createLogger({ transports: [new winston.transports.Stream({ stream })] }),
    });
    await setImmediate();
    t.deepEqual(
      lines.map((line) => JSON.stringify(line).includes('Bearer secret')),
      [true, true],
    );
  },
);

test.serial('null and false are silent', async (t) => {
  const logged = captureConsole(t);
  for (const log of [null, false]) {
    t.deepEqual(await to(readMissingFile, { log, defaults: 1 }), [null, 1]);
  }
  t.deepEqual(logged, []);
});

const fault = new TypeError('disk full');
const brokenLoggers = {
  throws: throwing(fault),
  rejects: () => Promise.reject(fault),
  'has a method that rejects': { error: () => ({ then: (_, reject) => reject(fault) }) },
  'is a pino method without its this': pino(jsonLines().stream).error,
};

for (const [name, log] of Object.entries(brokenLoggers)) {
  test.serial(`if the logger ${name}, both errors go to the console`, async (t) => {
    const logged = captureConsole(t);
    t.deepEqual(await to(readMissingFile, { log, defaults: 1 }), [null, 1]);
    await setImmediate();
    t.deepEqual(
      logged.map(([err]) => err.code ?? err.name),
      ['ENOENT', 'TypeError'],
    );
  });
}

test.serial('a console that throws does not change the outcome', async (t) => {
  captureConsole(t);
  console.error = throwing(fault);
  t.deepEqual(await to(readMissingFile, { defaults: 1 }), [null, 1]);
});

test('a slow logger is not waited for', async (t) => {
  t.deepEqual(await to(readMissingFile, { log: () => new Promise(() => {}) }), [null, undefined]);
});
