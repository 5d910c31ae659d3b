import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import pino from 'pino';
import winston from 'winston';
import to, { summaryOf } from '../../src/index.js';
import { captureConsole, readMissingFile, throwing } from '../helpers/failures.js';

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

test('a function gets err itself, and a logger its summary', async (t) => {
  const reason = Object.assign(new Error(), { token: 'secret' });
  const heard = [];
  const error = (err) => heard.push(err);
  for (const log of [error, { error }]) await to(throwing(reason), { log });
  t.is(heard[0], reason);
  t.deepEqual({ ...heard[1] }, { ...summaryOf(reason) });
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
