// winston's line through `to`, held against that of `logger.error(err)` on the same logger.

import test from 'ava';
import winston from 'winston';
import { errorsWithToJson } from '../helpers/to-json.js';
import { editing, lineOf, through } from '../helpers/winston.js';

const { colorize, combine, errors, json, metadata, simple, timestamp } = winston.format;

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
  'on the logger': (edit) => ({ format: combine(edit, json()) }),
  'on a child logger': (edit) => ({
    format: combine(edit, json()),
    makeLogger: (settings) => winston.createLogger(settings).child({}),
  }),
  'on the transport': (edit) => ({ format: combine(), transportFormat: combine(edit, json()) }),
  'on both': (edit) => ({ format: edit, transportFormat: json() }),
};

/** The parsed line of a logger that has a timestamp, a `defaultMeta` and a format with this edit. */
async function editedLine(write, edit = edits.none, setUp = setUps['on the logger']) {
  const { format, transportFormat, makeLogger } = setUp(editing(edit));
  const settings = {
    format: combine(timestamp({ format: () => 'noon' }), format),
    transportFormat,
    defaultMeta: { service: 'shop' },
  };
  return JSON.parse(await lineOf(write, settings, makeLogger));
}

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
      const there = await editedLine((log) => log.error(make()), edit, setUp);
      const here = await editedLine(through(make(), errorExt), edit, setUp);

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
  const formats = Object.values(edits).map((edit) => combine(timestamp(), editing(edit), json()));
  formats.push(
    combine(colorize({ all: true }), simple()),
    combine(errors({ stack: true }), json()),
  );
  for (const [kind, make] of Object.entries(errorsWithToJson)) {
    for (const format of formats) {
      const settings = { format, defaultMeta: { service: 'shop' } };
      const reason = make();
      const before = [stateOf(reason), Object.getOwnPropertySymbols(reason), reason.stack];
      await lineOf(through(reason, { order: 8 }), settings);
      await lineOf(through(reason), settings);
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
  const line = await editedLine(through(errorsWithToJson['modern-errors'](), { page: 2 }), maskAll);
  t.deepEqual(line, { ...winstons, message: '***', page: 2 });
});

test('the message and stack stay in the bare line unless a format edits them', async (t) => {
  const reason = errorsWithToJson['modern-errors']();
  const { message, stack } = reason;
  const edited = (how) => editedLine(through(reason), edits[how]);
  t.deepEqual(await edited('deletes a field'), { ...winstons, message, stack });
  t.deepEqual(await edited('masks only the message'), { ...winstons, message: '***', stack });
});

test("winston's own fields are no edits, even where the error has such fields", async (t) => {
  const make = () =>
    Object.assign(errorsWithToJson['modern-errors'](), { level: 3, service: 'pay', timestamp: 1 });
  t.like(await editedLine(through(make())), { ...winstons, order: 7 });
  t.like(await editedLine(through(make()), maskAll), { ...winstons, order: undefined });
});

test("a deleted field stays hidden if its key is a symbol, or one of winston's", async (t) => {
  for (const key of [Symbol('token'), 'service']) {
    class Keyed extends Error {
      [key] = 'secret-token';
      toJSON() {
        return { token: this[key], order: 7 };
      }
    }
    t.deepEqual(await editedLine(through(new Keyed()), (info) => delete info[key]), { order: 7 });
  }
});

test('a value in place of undefined is no edit', async (t) => {
  const reason = Object.assign(errorsWithToJson['modern-errors'](), { card: undefined });
  t.like(await editedLine(through(reason), edits['masks a field']), { card: '***', order: 7 });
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
    const edited = (edit) => editedLine(through(make()), edit, setUps[where]);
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
  t.like(await editedLine(frozen('a WeakMap that it needs, lists fields')), {
    ...winstons,
    order: 7,
  });
  t.like(await editedLine(frozen('nothing private, nests the spread')), { error: winstons });
  for (const kind of ['a #private field, lists fields', 'an arrow function, lists fields']) {
    t.deepEqual(await editedLine(frozen(kind), maskAll), { ...winstons, message: '***' });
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
  t.deepEqual(await editedLine(through(reason), edits['masks a field']), line);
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
  t.deepEqual(await editedLine(through(new Derived()), edits['masks a field']), { number: '***' });
});

// These are outside the manual's promise. Whoever mends one makes it an ordinary test.
const leaks = {
  'a #private field behind a setter': () => through(new Guarded('number')),
  'a frozen error': () =>
    through(Object.freeze(errorsWithToJson['a #private field, uses other keys']())),
  'a getter, if context changes a field': () => through(new Derived(), { name: 'Declined' }),
};
for (const [name, makeWrite] of Object.entries(leaks)) {
  test.failing(`a masked value stays hidden under another key: ${name}`, async (t) => {
    t.false(secretsIn(await editedLine(makeWrite(), edits['masks a field'])).has('secret-card'));
  });
}

test('context blanks a field for a toJSON that is tied to the original', async (t) => {
  for (const [kind, make] of Object.entries(errorsWithToJson)) {
    t.false(
      secretsIn(await editedLine(through(make(), { card: undefined }))).has('secret-card'),
      kind,
    );
  }
});
