import test from 'ava';
import axios from 'axios';
import ModernError from 'modern-errors';
import serialize from 'modern-errors-serialize';
import winston from 'winston';
import { foreign, readMissingFile, reasonOf } from '../helpers/failures.js';
import { startServer } from '../helpers/server.js';
import { lineOf, through } from '../helpers/winston.js';

const { url, close } = await startServer();
test.after.always(close);

const { colorize, combine, errors, json, printf, simple } = winston.format;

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
      const line = await lineOf(through(reason, { id: 7 }), { format });
      t.regex(line, /^\S*error\S*: |"level":"error"/);
      t.true(line.replace(/"stack":".*?"/, '').includes(reason.message || reason.name), line);
      t.true(line.includes(`"stack":${JSON.stringify(reason.stack)}`), line);
      t.true(line.includes('"id":7'), line);
    }
  });
}

test('winston still gets an Error of the same class', async (t) => {
  const format = printf((info) => `${info instanceof RangeError}`);
  t.is(await lineOf(through(new RangeError()), { format }), 'true\n');
});

test('an error whose toJSON reads a #private field is logged', async (t) => {
  class Refused extends Error {
    #status = 403;
    toJSON() {
      return { message: this.message, status: this.#status };
    }
  }
  t.deepEqual(JSON.parse(await lineOf(through(new Refused('no')))), { message: 'no', status: 403 });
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
  const write = through(reason, { config: undefined, id: 7 });
  const options = { defaultMeta: { service: 'shop' } };
  const line = { id: 7, level: 'error', message: 'no', service: 'shop', stack: reason.stack };
  t.deepEqual(JSON.parse(await lineOf(write, options)), line);
  for (const format of Object.values(formats)) {
    t.notRegex(await lineOf(write, { ...options, format }), /secret/);
  }
});

const AppError = ModernError.subclass('AppError', { plugins: [serialize] });
const declined = () => new AppError('declined', { props: { order: 7, card: 'secret' } });

test('an error of modern-errors, whose toJSON needs a WeakMap, keeps its fields', async (t) => {
  const fields = { name: 'AppError', message: 'declined', order: 7, card: 'secret' };
  t.like(JSON.parse(await lineOf(through(declined()))), fields);
  t.like(JSON.parse(await lineOf(through(declined(), { id: 2 }))), { ...fields, id: 2 });
});

test('a field of such an error stays blank, whether errorExt or a format blanked it', async (t) => {
  const redact = winston.format((info) => Object.assign(info, { card: '***' }));
  const blankings = [{ errorExt: { card: undefined } }, { format: combine(redact(), json()) }];
  for (const { errorExt, format } of blankings) {
    const line = await lineOf(through(declined(), errorExt), { format });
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
  const errorExt = { token: undefined };
  const reason = hiding({ order: 7, token: 'secret' });
  const line = { level: 'error', message: 'Error', order: 7, stack: reason.stack };
  t.deepEqual(JSON.parse(await lineOf(through(reason, errorExt))), line);
  t.is(await lineOf(through(hiding('order 7'), errorExt)), '"order 7"\n');
});

test("a child logger still calls an error's own toJSON", async (t) => {
  const reason = Object.assign(new Error('no'), { token: 'secret', toJSON: () => ({ id: 7 }) });
  const child = (options) => winston.createLogger(options).child({});
  t.is(await lineOf(through(reason), {}, child), '{"id":7}\n');
});

test('a child logger keeps the enumerable message that an own toJSON reads', async (t) => {
  const reason = Object.assign(new Error(), { message: 'no', toJSON: () => ({ ...reason }) });
  const child = (options) => winston.createLogger(options).child({});
  t.is(await lineOf(through(reason), {}, child), '{"level":"error","message":"no"}\n');
});

test('the stack is logged even where the errors format is told to leave it out', async (t) => {
  const reason = new Error('cold');
  const line = await lineOf(through(reason), { format: combine(errors({ stack: false }), json()) });
  t.is(JSON.parse(line).stack, reason.stack);
});

test('a child logger and the default logger work too', async (t) => {
  const makers = [
    (options) => winston.createLogger(options).child({}),
    (options) => (winston.configure(options), winston),
  ];
  for (const make of makers) {
    const reason = Object.freeze(new Error('cold'));
    const line = JSON.parse(await lineOf(through(reason), {}, make));
    t.deepEqual(line, { level: 'error', message: 'cold', stack: reason.stack });
  }
});

test("axios's toJSON hides context, and the errors format brings it back", async (t) => {
  const reason = await reasonOf(axios(`${url}/500`, { proxy: false }));
  const logged = async (format) => JSON.parse(await lineOf(through(reason, { id: 7 }), { format }));
  t.like(await logged(undefined), { status: 500, id: undefined, level: undefined });
  t.like(await logged(formats['errors with stack']), { status: 500, id: 7, level: 'error' });
});

test("a detached method or another level loses the message, but not in the manual's form", async (t) => {
  const reason = () => new Error('no ads');
  const lineWith = async (logFor) =>
    JSON.parse(await lineOf((logger) => through(reason())(logFor(logger))));
  t.deepEqual(await lineWith((logger) => logger.error), { level: 'error' });
  t.deepEqual(await lineWith((logger) => (err) => logger.warn(err)), { level: 'warn' });

  const line = await lineWith(
    (logger) => (err) => logger.warn({ message: err.message, stack: err.stack }),
  );
  t.like(line, { level: 'warn', message: 'no ads' });
  t.regex(line.stack, /^Error: no ads\n/);
});
