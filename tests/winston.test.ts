import { PassThrough } from 'node:stream';
import { once } from 'node:events';
import test from 'ava';
import axios from 'axios';
import ModernError from 'modern-errors';
import serialize from 'modern-errors-serialize';
import winston from 'winston';
import to from '../src/index.js';
import { foreign, readMissingFile, reasonOf, throwing } from './helpers/failures.js';
import { startServer } from './helpers/server.js';

const { url, close } = await startServer();
test.after.always(close);

const { colorize, combine, errors, json, printf, simple } = winston.format;

/** The line that winston writes for a failure. */
async function lineOf(reason, options, makeLogger = winston.createLogger) {
  const stream = new PassThrough();
  const written = once(stream, 'data');
  const { errorExt, ...settings } = options;
  const log = makeLogger({ ...settings, transports: [new winston.transports.Stream({ stream })] });
  await to(throwing(reason), { is: [], log, errorExt });
  return String(await written);
}

const formats = {
  default: undefined,
  simple: simple(),
  colorize: combine(colorize({ all: true }), simple()),
  errors: combine(errors(), json()),
  'errors with stack': combine(errors({ stack: true }), json()),
};
const reasons = {
  'a missing file': () => reasonOf(readMissingFile),
  'a frozen error': () => Object.freeze(new RangeError('cold')),
  'a DOMException': () => AbortSignal.abort().reason,
  'a foreign error': () => foreign('new Error("far")'),
  'an error with no message': () => new AggregateError([]),
};

for (const [name, format] of Object.entries(formats)) {
  test(`${name}: the line has level, message, stack and context`, async (t) => {
    for (const make of Object.values(reasons)) {
      const reason = await make();
      const line = await lineOf(reason, { format, errorExt: { id: 7 } });
      t.regex(line, /^\S*error\S*: |"level":"error"/);
      t.true(line.replace(/"stack":".*?"/, '').includes(reason.message || reason.name), line);
      t.true(line.includes(`"stack":${JSON.stringify(reason.stack)}`), line);
      t.true(line.includes('"id":7'), line);
    }
  });

  test(`${name}: the thrown object is not changed`, async (t) => {
    const reason = new Error('kept');
    const before = Object.getOwnPropertyDescriptors(reason);
    await lineOf(reason, { format, defaultMeta: { service: 'shop' } });
    t.deepEqual(Object.getOwnPropertyDescriptors(reason), before);
  });
}

test('winston still gets an Error of the same class', async (t) => {
  const format = printf((info) => `${info instanceof RangeError}`);
  t.is(await lineOf(new RangeError(), { format }), 'true\n');
});

test('an error whose toJSON reads a #private field is logged', async (t) => {
  class Refused extends Error {
    #status = 403;
    toJSON() {
      return { message: this.message, status: this.#status };
    }
  }
  t.deepEqual(JSON.parse(await lineOf(new Refused('no'), {})), { message: 'no', status: 403 });
});

test('a toJSON that trips over a blanked field costs neither the line nor the secret', async (t) => {
  class RequestFailed extends Error {
    config = { url: '/orders', token: 'secret' };
    password = 'hidden';
    toJSON() {
      return { url: this.config.url, config: this.config };
    }
  }
  const reason = new RequestFailed('no');
  const options = { errorExt: { config: undefined, id: 7 }, defaultMeta: { service: 'shop' } };
  const line = { id: 7, level: 'error', message: 'no', service: 'shop', stack: reason.stack };
  t.deepEqual(JSON.parse(await lineOf(reason, options)), line);
  for (const format of Object.values(formats)) {
    t.notRegex(await lineOf(reason, { ...options, format }), /secret/);
  }
});

const AppError = ModernError.subclass('AppError', { plugins: [serialize] });
const declined = () => new AppError('declined', { props: { order: 7, card: 'secret' } });

test('an error of modern-errors, whose toJSON needs a WeakMap, keeps its fields', async (t) => {
  const fields = { name: 'AppError', message: 'declined', order: 7, card: 'secret' };
  t.like(JSON.parse(await lineOf(declined(), {})), fields);
  t.like(JSON.parse(await lineOf(declined(), { errorExt: { id: 2 } })), { ...fields, id: 2 });
});

test('a field of such an error stays blank, whether errorExt or a format blanked it', async (t) => {
  const redact = winston.format((info) => Object.assign(info, { card: '***' }));
  const blankings = [{ errorExt: { card: undefined } }, { format: combine(redact(), json()) }];
  for (const options of blankings) {
    const line = await lineOf(declined(), options);
    t.regex(line, /"message":"declined"/);
    t.notRegex(line, /secret/);
  }
});

test('context replaces what a toJSON takes from its WeakMap', async (t) => {
  const details = new WeakMap();
  class Hidden extends Error {
    toJSON() {
      return details.get(this).json;
    }
  }
  const hiding = (json, reason = new Hidden()) => (details.set(reason, { json }), reason);
  const options = { errorExt: { token: undefined } };
  const reason = hiding({ order: 7, token: 'secret' });
  const line = { level: 'error', message: 'Error', order: 7, stack: reason.stack };
  t.deepEqual(JSON.parse(await lineOf(reason, options)), line);
  t.is(await lineOf(hiding('order 7'), options), '"order 7"\n');
});

test("a child logger still calls an error's own toJSON", async (t) => {
  const reason = Object.assign(new Error('no'), { token: 'secret', toJSON: () => ({ id: 7 }) });
  const child = (options) => winston.createLogger(options).child({});
  t.is(await lineOf(reason, {}, child), '{"id":7}\n');
});

test('a child logger keeps the enumerable message that an own toJSON reads', async (t) => {
  const reason = Object.assign(new Error(), { message: 'no', toJSON: () => ({ ...reason }) });
  const child = (options) => winston.createLogger(options).child({});
  t.is(await lineOf(reason, {}, child), '{"level":"error","message":"no"}\n');
});

test('the stack is logged even where the errors format is told to leave it out', async (t) => {
  const reason = new Error('cold');
  const line = await lineOf(reason, { format: combine(errors({ stack: false }), json()) });
  t.is(JSON.parse(line).stack, reason.stack);
});

test('a child logger and the default logger work too', async (t) => {
  const makers = [
    (options) => winston.createLogger(options).child({}),
    (options) => (winston.configure(options), winston),
  ];
  for (const make of makers) {
    const reason = Object.freeze(new Error('cold'));
    const line = JSON.parse(await lineOf(reason, {}, make));
    t.deepEqual(line, { level: 'error', message: 'cold', stack: reason.stack });
  }
});

test("axios's toJSON hides context, and the errors format brings it back", async (t) => {
  const reason = await reasonOf(axios(`${url}/500`, { proxy: false }));
  const logged = async (format) =>
    JSON.parse(await lineOf(reason, { format, errorExt: { id: 7 } }));
  t.like(await logged(undefined), { status: 500, id: undefined, level: undefined });
  t.like(await logged(formats['errors with stack']), { status: 500, id: 7, level: 'error' });
});
