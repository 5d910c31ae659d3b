// winston and its formats write onto what they are given, and print only enumerable fields.

import test from 'ava';
import winston from 'winston';
import { summaryOf } from '../../src/index.js';
import { through } from '../helpers/context.js';
import { errorWith, foreign, readMissingFile, reasonOf } from '../helpers/failures.js';
import { lineOf } from '../helpers/loggers.js';

const { colorize, combine, errors, json, metadata, simple, timestamp } = winston.format;
const jsonOf = async (write, settings) => JSON.parse(await lineOf('winston', write, settings));

const formats = {
  default: undefined,
  simple: simple(),
  colorize: combine(colorize({ all: true }), simple()),
  errors: combine(errors(), json()),
  'errors with stack': combine(errors({ stack: true }), json()),
  metadata: combine(timestamp(), metadata(), json()),
};
const reasons = {
  'a missing file': () => reasonOf(readMissingFile),
  'a frozen error': () => Object.freeze(new RangeError('cold')),
  'a DOMException': () => AbortSignal.abort().reason,
  'a foreign error': () => foreign('new Error("far")'),
  'an error with no message': () => new AggregateError([]),
  'an error with a toJSON': () => errorWith({ toJSON: () => 'hidden' }),
};

for (const [name, format] of Object.entries(formats)) {
  test(`${name}: the line has level, message, stack and context`, async (t) => {
    for (const make of Object.values(reasons)) {
      const reason = await make();
      const line = await lineOf('winston', through(reason, { id: 7 }), { format });
      t.regex(line, /^\S*error\S*: |"level":"error"/);
      t.true(line.replace(/"stack":".*?"/, '').includes(reason.message || reason.name), line);
      t.true(line.includes(`"stack":${JSON.stringify(reason.stack)}`), line);
      t.true(line.includes('"id":7'), line);
    }
  });
}

test('a child logger and the module itself work too', async (t) => {
  const reason = Object.freeze(new Error('cold'));
  const line = { level: 'error', name: 'Error', message: 'cold', stack: reason.stack };
  t.deepEqual(await jsonOf((logger) => through(reason)(logger.child({}))), line);
  t.deepEqual(
    await jsonOf(({ transports }) => (winston.configure({ transports }), through(reason)(winston))),
    line,
  );
});

test('the summary serves another level, where the error itself loses its message', async (t) => {
  const lineWith = (logFor) => jsonOf((logger) => through(new Error('no ads'))(logFor(logger)));
  t.like(await lineWith((logger) => (err) => logger.warn(summaryOf(err))), {
    level: 'warn',
    message: 'no ads',
  });
  t.deepEqual(await lineWith((logger) => (err) => logger.warn(err)), { level: 'warn' });
  t.deepEqual(await lineWith((logger) => logger.error), { level: 'error' });
});

const masking = winston.format((info) => {
  Object.assign(info, { message: '***', code: '***' });
  delete info.stack;
  info.user.email = '***';
  info.response.data.message = '***';
  delete info.cause.message;
  delete info.cause.stack;
  return info;
})();

const setUps = {
  'the logger': [{ format: combine(masking, json()), defaultMeta: { service: 'shop' } }],
  'the transport': [{ transportFormat: combine(masking, json()) }],
  'a child logger': [{ format: combine(masking, json()) }, (logger) => logger.child({})],
};

for (const [name, [settings, pick = (logger) => logger]] of Object.entries(setUps)) {
  test(`a format on ${name} masks what it is told to, and never reaches the original`, async (t) => {
    class Declined extends Error {
      #card = 'secret';
      code = 'secret';
      response = { data: { message: 'secret' } };
      toJSON = () => ({ ...this, card: this.#card });
    }
    const reason = new Declined('secret', { cause: new Error('secret') });
    const errorExt = { user: { email: 'secret' } };
    const stateOf = () =>
      [reason, reason.cause, reason.response.data, errorExt.user].map((holder) =>
        Object.getOwnPropertyDescriptors(holder),
      );
    const before = stateOf();

    const line = await jsonOf((logger) => through(reason, errorExt)(pick(logger)), settings);
    t.like(line, { name: 'Declined', message: '***', code: '***', user: { email: '***' } });
    t.notRegex(JSON.stringify(line), /secret/);
    t.deepEqual(stateOf(), before);
  });
}
