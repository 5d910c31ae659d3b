// winston's line through `to`, held against that of `logger.error(err)` on the same logger.

import { Writable } from 'node:stream';
import test from 'ava';
import winston from 'winston';
import to from '../src/index.js';
import { throwing } from './helpers/failures.js';
import { errorsWithToJson } from './helpers/to-json.js';

const { combine, json, metadata, timestamp } = winston.format;

const edits = {
  none() {},
  'adds a field': (info) => (info.region = 'north'),
  'masks the message and deletes the stack': (info) => ((info.message = '***'), delete info.stack),
  'masks both': (info) => Object.assign(info, { message: '***', stack: '***' }),
  'deletes both': (info) => (delete info.message, delete info.stack),
  'masks only the message': (info) => (info.message = '***'),
  'masks a field': (info) => (info.card = '***'),
  'blanks a field': (info) => (info.card = undefined),
  'deletes a field': (info) => delete info.card,
  'makes a field non-enumerable': (info) =>
    Object.defineProperty(info, 'card', { enumerable: false }),
  'masks the cause': (info) => (info.cause = '***'),
  'deletes the cause': (info) => delete info.cause,
  'replaces an object': (info) => (info.login = { user: 'ann' }),
  'masks inside an object': (info) => (info.login.password = '***'),
  'moves the fields into an object': (info) =>
    metadata().transform(info, { fillWith: ['order', 'card', 'login'] }),
};
const addsOnly = ['none', 'adds a field'];

const contexts = {
  'no context': undefined,
  'new context': { page: 2 },
  'context that changes a field': { order: 8 },
};

/** Where the formats run. A child logger and a transport's format work on a clone. */
const setUps = {
  'on the logger': (create, edit) => create(combine(edit, json())),
  'on a child logger': (create, edit) => create(combine(edit, json())).child({}),
  'on the transport': (create, edit) => create(combine(), combine(edit, json())),
  'on both': (create, edit) => create(edit, json()),
};

/** The line that `write` brings about, parsed. */
async function lineOf(write, edit = edits.none, setUp = setUps['on the logger']) {
  const text = await new Promise((resolve) => {
    const stream = new Writable({ write: (chunk) => resolve(String(chunk)) });
    const create = (format, last) =>
      winston.createLogger({
        format: combine(timestamp({ format: () => 'noon' }), format),
        defaultMeta: { service: 'shop' },
        transports: [new winston.transports.Stream({ stream, format: last })],
      });
    write(setUp(create, winston.format((info) => (edit(info), info))()));
  });
  return JSON.parse(text);
}

const through = (reason, errorExt) => (log) => to.sync(throwing(reason), { is: [], log, errorExt });

const secretsIn = (line) => new Set(JSON.stringify(line).match(/secret-\w+/g));

/** The secrets of the message and the stack, which `to` adds unless a format edits them. */
function secretsAdded(edit, { message, stack }) {
  const info = { message, stack, login: {} };
  edit(info);
  return secretsIn(info);
}

function* grid() {
  for (const [where, setUp] of Object.entries(setUps)) {
    for (const [how, edit] of Object.entries(edits)) {
      for (const [context, errorExt] of Object.entries(contexts)) {
        const isUnchanged = addsOnly.includes(how) && !errorExt?.order;
        yield { label: `${how}, ${where}, ${context}`, setUp, edit, errorExt, isUnchanged };
      }
    }
  }
}

for (const [kind, make] of Object.entries(errorsWithToJson)) {
  test(`toJSON: ${kind}`, async (t) => {
    for (const { label, setUp, edit, errorExt, isUnchanged } of grid()) {
      const there = await lineOf((log) => log.error(make()), edit, setUp);
      const here = await lineOf(through(make(), errorExt), edit, setUp);

      const allowed = [...secretsIn(there), ...secretsAdded(edit, make())];
      const leaked = [...secretsIn(here)].filter((secret) => !allowed.includes(secret));
      t.deepEqual(leaked, [], label);
      for (const field of ['level', 'timestamp', 'service']) {
        if (there[field]) t.is(here[field], there[field], `${label}: ${field}`);
      }
      if (isUnchanged && typeof there === 'string') t.is(here, there, label);
      else if (isUnchanged) t.like(here, there, label);
    }
  });
}

test('whatever a format edits, the thrown object is left as it was', async (t) => {
  const stateOf = (err) => Object.entries(Object.getOwnPropertyDescriptors(err));
  for (const [kind, make] of Object.entries(errorsWithToJson)) {
    for (const edit of Object.values(edits)) {
      const reason = make();
      const before = [stateOf(reason), Object.getOwnPropertySymbols(reason), reason.stack];
      await lineOf(through(reason, { order: 8 }), edit);
      await lineOf(through(reason), edit);
      t.deepEqual(
        [stateOf(reason), Object.getOwnPropertySymbols(reason), reason.stack],
        before,
        kind,
      );
    }
  }
});

const winstons = { level: 'error', service: 'shop', timestamp: 'noon' };
const maskAll = edits['masks the message and deletes the stack'];

test('a masked error of modern-errors gives the bare line', async (t) => {
  const line = await lineOf(through(errorsWithToJson['modern-errors'](), { page: 2 }), maskAll);
  t.deepEqual(line, { ...winstons, message: '***', page: 2 });
});

test('the message and stack stay in the bare line unless a format edits them', async (t) => {
  const reason = errorsWithToJson['modern-errors']();
  const { message, stack } = reason;
  const edited = (how) => lineOf(through(reason), edits[how]);
  t.deepEqual(await edited('deletes a field'), { ...winstons, message, stack });
  t.deepEqual(await edited('masks only the message'), { ...winstons, message: '***', stack });
});

test("winston's own fields are no edits, even where the error has such fields", async (t) => {
  const make = () =>
    Object.assign(errorsWithToJson['modern-errors'](), { level: 3, service: 'pay', timestamp: 1 });
  t.like(await lineOf(through(make())), { ...winstons, order: 7 });
  t.like(await lineOf(through(make()), maskAll), { ...winstons, order: undefined });
});

test("a deleted field stays hidden if its key is a symbol, or one of winston's", async (t) => {
  for (const key of [Symbol('token'), 'service']) {
    class Keyed extends Error {
      [key] = 'secret-token';
      toJSON() {
        return { token: this[key], order: 7 };
      }
    }
    t.deepEqual(await lineOf(through(new Keyed()), (info) => delete info[key]), { order: 7 });
  }
});

test('a value in place of undefined is no edit', async (t) => {
  const reason = Object.assign(errorsWithToJson['modern-errors'](), { card: undefined });
  t.like(await lineOf(through(reason), edits['masks a field']), { card: '***', order: 7 });
});

test('on a clone, an own toJSON that needs a WeakMap keeps its fields until one is edited', async (t) => {
  const details = new WeakMap();
  function make() {
    const reason = Object.assign(errorsWithToJson['no toJSON'](), {
      toJSON() {
        return { ...this, number: this.card, status: details.get(this).status };
      },
    });
    details.set(reason, { status: 402 });
    return reason;
  }
  const maskService = (info) => (info.service = '***');
  for (const where of ['on a child logger', 'on the transport']) {
    const edited = (edit) => lineOf(through(make()), edit, setUps[where]);
    t.like(await edited(edits.none), { ...winstons, order: 7, status: 402 }, where);
    t.false(secretsIn(await edited(edits['masks a field'])).has('secret-card'), where);
    // A child logger adds the cause itself.
    const cause = where === 'on a child logger' && { cause: 'secret-cause' };
    t.deepEqual(await edited(maskAll), { ...winstons, message: '***', ...cause }, where);
    t.like(await edited(maskService), { service: '***' }, where);
  }
});

test('a frozen error keeps its fields, or gives the bare line if it has an old value', async (t) => {
  const frozen = (kind) => through(Object.freeze(errorsWithToJson[kind]()));
  t.like(await lineOf(frozen('a WeakMap that it needs, lists fields')), { ...winstons, order: 7 });
  t.like(await lineOf(frozen('nothing private, nests the spread')), { error: winstons });
  for (const kind of ['a #private field, lists fields', 'an arrow function, lists fields']) {
    t.deepEqual(await lineOf(frozen(kind), maskAll), { ...winstons, message: '***' });
  }
});

class Guarded extends Error {
  #card = 'secret-card';
  get card() {
    return this.#card;
  }
  set card(card) {
    this.#card = card;
  }
  toJSON() {
    return { [this.message]: this.#card };
  }
}

test('a private value that a format masks by its setter gives the bare line', async (t) => {
  const reason = new Guarded('card');
  const line = { ...winstons, message: 'card', stack: reason.stack };
  t.deepEqual(await lineOf(through(reason), edits['masks a field']), line);
  t.is(reason.card, 'secret-card');
});

class Derived extends Error {
  card = 'secret-card';
  get number() {
    return this.card;
  }
  toJSON() {
    return { number: this.number };
  }
}

test('a getter that a toJSON reads gives what a format has masked', async (t) => {
  t.deepEqual(await lineOf(through(new Derived()), edits['masks a field']), { number: '***' });
});

test('the secrets that the manual warns of', async (t) => {
  const frozen = Object.freeze(errorsWithToJson['a #private field, uses other keys']());
  const writes = [through(new Guarded('number')), through(frozen)];
  writes.push(through(new Derived(), { name: 'Declined' }));
  for (const write of writes) {
    t.true(secretsIn(await lineOf(write, edits['masks a field'])).has('secret-card'));
  }
});

test('context blanks a field for a toJSON that is tied to the original', async (t) => {
  for (const [kind, make] of Object.entries(errorsWithToJson)) {
    t.false(secretsIn(await lineOf(through(make(), { card: undefined }))).has('secret-card'), kind);
  }
});
