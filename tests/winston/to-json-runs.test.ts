// How often a user's `toJSON` runs for one line. A count shows a hang on a machine of any speed.

import test from 'ava';
import winston from 'winston';
import { editing, jsonOf, lineOf, through } from '../helpers/winston.js';

const { combine, json, metadata, simple } = winston.format;

const onEachCard = (edit) =>
  editing((info) => Object.keys(info).forEach((key) => /^card/.test(key) && edit(info, key)));
const mask = onEachCard((info, key) => (info[key] = '***'));
const remove = onEachCard((info, key) => delete info[key]);

const cards = (length) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`card${index}`, `secret-${index}`]));

const everyKey = (err) =>
  Object.fromEntries(Object.getOwnPropertyNames(err).map((key) => [key, err[key]]));

/** A `toJSON` that counts its runs. Past the limit it gives up, so that a hang fails its test. */
function counting(shape, limit) {
  function toJSON() {
    return ++toJSON.runs > limit ? 'enough' : shape(this);
  }
  return Object.assign(toJSON, { runs: 0 });
}

const shapes = {
  'spreads the error': (err) => ({ ...err }),
  'takes every key': everyKey,
  'gives the error itself': (err) => err,
  'lists fields': ({ message, cause, card0 }) => ({ message, cause, card0 }),
  'nests the spread': (err) => ({ error: { ...err, toJSON: undefined } }),
};

const onPrototype = (toJSON) =>
  Object.defineProperty(Error.prototype, 'toJSON', { value: toJSON, configurable: true });
test.afterEach.always(() => delete Error.prototype.toJSON);

const reasons = {
  'an object': (fields, toJSON) => ({ message: 'no', ...fields, toJSON }),
  'an object with an arrow function': (fields, toJSON) => {
    const reason = { message: 'no', ...fields, toJSON: () => toJSON.call(reason) };
    return reason;
  },
  'an Error': (fields, toJSON) => Object.assign(new Error('no'), fields, { toJSON }),
  'a frozen Error': (fields, toJSON) => Object.freeze(reasons['an Error'](fields, toJSON)),
  'an object, by Error.prototype': (fields, toJSON) => (onPrototype(toJSON), { ...fields }),
  'an Error, by Error.prototype': (fields, toJSON) => (
    onPrototype(toJSON),
    Object.assign(new Error('no'), fields)
  ),
};

const child = (settings) => winston.createLogger(settings).child({});
const loggers = {
  'no edit': [{ format: json() }],
  'a mask': [{ format: combine(mask, json()) }],
  'a deletion': [{ format: combine(remove, simple()) }],
  'metadata()': [{ format: combine(metadata(), json()) }],
  'a mask and metadata()': [{ format: combine(mask, metadata(), json()) }],
  "a child's mask": [{ format: combine(mask, json()) }, child],
  "a transport's mask": [{ transportFormat: combine(mask, json()) }],
};

for (const [kind, make] of Object.entries(reasons)) {
  test.serial(`the toJSON of ${kind} runs a few times, however many edits`, async (t) => {
    for (const [how, shape] of Object.entries(shapes)) {
      for (const [where, logger] of Object.entries(loggers)) {
        const runs = [];
        for (const count of [2, 20]) {
          const toJSON = counting(shape, 50);
          await lineOf(through(make(cards(count), toJSON)), ...logger);
          runs.push(toJSON.runs);
        }
        t.true(runs[0] === runs[1] && runs[1] <= 6, `${how}, ${where}: ${runs}`);
      }
    }
  });
}

test.serial("with no edit, we run an object's toJSON once", async (t) => {
  const toJSON = counting(shapes['takes every key'], 50);
  await jsonOf(through(reasons['an object'](cards(2), toJSON)));
  // winston itself runs it once more, for the reason under `cause`.
  t.is(toJSON.runs, 2);
});

test.serial('an object that spreads itself gets its masked line', async (t) => {
  const reason = reasons['an object'](cards(2), counting(shapes['spreads the error'], 50));
  const line = await jsonOf(through(reason), mask);
  t.like(line, { level: 'error', message: 'no', card0: '***', card1: '***' });
});

test.serial("under metadata(), an object gets the line of Error.prototype's toJSON", async (t) => {
  const reason = reasons['an object, by Error.prototype']({ code: 'P1' }, counting(everyKey, 50));
  t.like(await jsonOf(through(reason), metadata()), { level: 'error', metadata: { code: 'P1' } });
});

test.serial('an inherited toJSON may stringify every key', async (t) => {
  const toJSON = counting((err) => JSON.parse(JSON.stringify(everyKey(err))), 50);
  const reason = reasons['an Error, by Error.prototype'](cards(2), toJSON);
  t.like(await jsonOf(through(reason), mask), { message: 'no', card0: '***', card1: '***' });
  t.is(toJSON.runs, 2);
});

test.serial('a toJSON that calls itself gets its own answer', async (t) => {
  const toJSON = function (key) {
    return key === 'inner' ? { status: 402 } : { error: this.toJSON('inner') };
  };
  for (const kind of ['an object', 'an Error']) {
    const reason = reasons[kind](cards(2), toJSON);
    t.deepEqual(await jsonOf(through(reason)), { error: { status: 402 } }, kind);
  }
});

test.serial('an endless toJSON overflows the stack once, and gives the bare line', async (t) => {
  const limit = 100_000;
  const toJSON = counting((err) => ({ error: everyKey(err) }), limit);
  const line = await jsonOf(through(reasons['an object'](cards(2), toJSON)), mask);
  t.deepEqual(Object.keys(line), ['level', 'message', 'stack']);
  t.true(toJSON.runs < limit, `${toJSON.runs}`);
});

test.serial('a toJSON that is called on the cause still picks its fields', async (t) => {
  function toJSON() {
    return { message: this.message, cause: this.cause && this.toJSON.call(this.cause) };
  }
  class Chained extends Error {}
  Chained.prototype.toJSON = toJSON;
  const makers = [
    (cause) => new Chained('no', { cause }),
    (cause) => reasons['an Error']({ cause }, toJSON),
    (cause) => reasons['a frozen Error']({ cause }, toJSON),
  ];
  for (const make of makers) {
    for (const cause of [new Error('denied'), new Chained('denied'), { message: 'denied' }]) {
      const line = await lineOf(through(make(Object.assign(cause, { password: 'secret' }))));
      t.deepEqual(JSON.parse(line), { message: 'no', cause: { message: 'denied' } });
    }
  }
});

test.serial('a toJSON may stringify a copy that it makes from descriptors', async (t) => {
  const copyOf = (err) => Object.create(null, Object.getOwnPropertyDescriptors(err));
  const toJSON = counting((err) => JSON.parse(JSON.stringify(copyOf(err))), 50);
  const reason = reasons['an Error, by Error.prototype'](cards(2), toJSON);
  t.like(await jsonOf(through(reason), mask), { message: 'no', card0: '***', card1: '***' });
  t.true(toJSON.runs <= 6, `${toJSON.runs}`);
});
