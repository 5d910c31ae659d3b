// What a `toJSON` must not get from the thrown object, and what it must not leave there.

import test from 'ava';
import { autorun, observable } from 'mobx';
import winston from 'winston';
import to from '../../src/index.js';
import { throwing } from '../helpers/failures.js';
import { editing, jsonOf, through } from '../helpers/winston.js';

const { combine, json, metadata } = winston.format;
const masking = (key) => editing((info) => info[key] && (info[key] = '***'));

class Refused extends Error {
  name = 'Refused';
  password = 'secret';
}

/** One class with this `toJSON` for each way in which it is tied to the original, or is not. */
const classesWith = (toJSON) => ({
  plain: Object.assign(class extends Refused {}.prototype, { toJSON }).constructor,
  'a #private field': class extends Refused {
    #toJSON = toJSON;
    toJSON() {
      return this.#toJSON();
    }
  },
  'a getter': Object.assign(
    class extends Refused {
      get isRetryable() {
        return false;
      }
    }.prototype,
    { toJSON },
  ).constructor,
  'an arrow function': class extends Refused {
    toJSON = () => toJSON.call(this);
  },
});

const fixed = classesWith(function () {
  return { name: 'Refused', message: this.message };
});
for (const [tie, Class] of Object.entries(fixed)) {
  test(`${tie}: under metadata(), the line is that of the direct call`, async (t) => {
    const direct = await jsonOf((log) => log.error(new Class('no')), metadata());
    t.deepEqual(await jsonOf(through(new Class('no')), metadata()), direct);
    t.notRegex(JSON.stringify(direct), /secret/);
  });
}

const spreading = classesWith(function () {
  return { ...this };
});
for (const [tie, Class] of Object.entries(spreading)) {
  test(`${tie}: a line that has to wait gets no context of a later call`, async (t) => {
    const log = winston.createLogger({ format: combine(masking('apiKey'), json()) });
    const lines = [];
    const written = new Promise((resolve) => {
      const write = ({ message, [Symbol.for('message')]: line }, done) => {
        if (message === 'no' && lines.push(JSON.parse(line)) === 2) resolve();
        setImmediate(done);
      };
      log.add(new winston.Transport({ log: write }));
    });
    for (let count = 0; count < 100; count++) log.info('busy');

    const reason = new Class('no');
    const shared = Promise.reject(reason);
    await Promise.all(
      [{ page: 2 }, { apiKey: 'key-7' }].map((errorExt) => to(shared, { log, errorExt })),
    );
    await written;
    t.like(lines, [{ page: 2, apiKey: undefined }, { apiKey: '***' }]);
    t.is(reason.apiKey, 'key-7');
  });
}

const caching = classesWith(function () {
  return (this.kept ??= { ...this });
});
for (const [tie, Class] of Object.entries(caching)) {
  test(`${tie}: a toJSON that caches leaves no field on the original`, async (t) => {
    const reason = new Class('no');
    t.like(await jsonOf(through(reason)), { level: 'error', message: 'no' });
    t.is(JSON.stringify(reason), '{"name":"Refused","password":"secret"}');
  });
}

test('a toJSON that caches in a #private member keeps what it saw', async (t) => {
  class Caching extends Error {
    #kept;
    toJSON() {
      return (this.#kept ??= { ...this });
    }
  }
  const reason = new Caching('no');
  await jsonOf(through(reason));
  t.like(JSON.parse(JSON.stringify(reason)), { level: 'error', stack: reason.stack });
});

test('a plain toJSON runs once, and nothing is written to the original', async (t) => {
  let runs = 0;
  class Counted extends Error {
    toJSON() {
      runs++;
      return { isOriginalClean: !('level' in reason) };
    }
  }
  const reason = new Counted('no');
  t.deepEqual(await jsonOf(through(reason)), { isOriginalClean: true });
  t.is(runs, 1);
});

test('a plain toJSON that throws or gives nothing costs no line', async (t) => {
  for (const toJSON of [throwing(new Error('broken')), () => undefined]) {
    const reason = new (classesWith(toJSON).plain)('no');
    t.deepEqual(await jsonOf(through(reason)), {
      level: 'error',
      message: 'no',
      stack: reason.stack,
    });
  }
});

test('a MobX observable as the reason is left alone', async (t) => {
  const toJSON = function () {
    return { message: this.message };
  };
  for (const annotations of [undefined, { toJSON: false }]) {
    const reason = observable({ message: 'no', toJSON }, annotations);
    const seen = [];
    t.teardown(autorun(() => seen.push(`${Object.keys(reason)}`)));
    t.like(await jsonOf(through(reason)), { message: 'no' });
    t.is(JSON.stringify(reason), '{"message":"no"}');
    t.is(seen.length, 1);
  }
});

test('a masked field of a reason that is no Error stays hidden under another key', async (t) => {
  const reason = {
    message: 'no',
    card: 'secret',
    toJSON: () => ({ paidBy: `card ${reason.card}` }),
  };
  t.deepEqual(await jsonOf(through(reason)), { paidBy: 'card secret' });
  t.like(await jsonOf(through(reason), masking('card')), { message: 'no', paidBy: undefined });
});

test("the bare line leaves out the error's fields wherever a format has put them", async (t) => {
  const { plain: Broken } = classesWith(throwing(new Error('broken')));
  const reason = new Broken('no');
  const context = { user: { name: 'ann' } };
  const kept = { stack: reason.stack, ...context };
  const top = { level: 'error', message: 'no' };
  const edited = (...formats) => jsonOf(through(reason, context), ...formats);

  t.deepEqual(await edited(metadata()), { ...top, metadata: kept });
  t.deepEqual(await edited(metadata(), metadata({ key: 'all' })), {
    ...top,
    all: { metadata: kept },
  });
  const shorten = editing((info) => (info.metadata.password = 'sec…'));
  t.deepEqual(await edited(metadata(), shorten), { ...top, metadata: kept });
  const loop = editing((info) => (info.metadata.self = info.metadata));
  t.deepEqual(await edited(metadata(), loop), { ...top, metadata: kept });

  const shortenInPlace = editing((info) => (info.password = 'sec…'));
  t.deepEqual(await edited(shortenInPlace), { ...top, ...kept });

  const add = editing((info) => (info.host = { name: 'web', password: info.password }));
  t.deepEqual(await edited(add), { ...top, ...kept, host: { name: 'web' } });
});

test('a reason that is no Error keeps a JSON that has a masked value only by chance', async (t) => {
  const toJSON = function () {
    return { order: this.order, pin: this.pin };
  };
  const reason = { message: 'no', order: 17, pin: 7, toJSON };
  t.deepEqual(await jsonOf(through(reason), masking('pin')), { order: 17, pin: '***' });
});

test('so does one whose masked value was 0', async (t) => {
  const reason = { message: 'no', tries: 0, toJSON: () => ({ status: 402 }) };
  const clear = editing((info) => Object.assign(info, { tries: '***', stack: '***' }));
  t.deepEqual(await jsonOf(through(reason), clear), { status: 402 });
});

test('so does one that only winston can stringify', async (t) => {
  const reason = { message: 'no', card: 'secret', toJSON: () => ({ cents: 5n }) };
  t.deepEqual(await jsonOf(through(reason), masking('card')), { cents: '5' });
});

test('a field that is moved stays hidden from a toJSON that was lent nothing', async (t) => {
  const reason = { message: 'no', token: 'secret', toJSON: () => ({ token: reason.token }) };
  const line = await jsonOf(through(reason), metadata({ fillWith: ['token'] }));
  t.like(line, { message: 'no', token: undefined, metadata: {} });
  t.notRegex(JSON.stringify(line), /secret/);
});

test('a deleted field does not count as moved because an inner object has it too', async (t) => {
  class Declined extends Error {
    #card = 'secret';
    card = this.#card;
    request = { card: this.#card };
    toJSON() {
      return { card: this.#card };
    }
  }
  const reason = new Declined('no');
  const remove = editing((info) => delete info.card);
  const bare = { level: 'error', message: 'no', stack: reason.stack };
  t.deepEqual(await jsonOf(through(reason), remove), bare);
});

const unlendable = {
  'a reason that is no Error': (fields) => ({ message: 'no', ...fields }),
  'a frozen error': (fields) => Object.freeze(Object.assign(new Error('no'), fields)),
};
for (const [kind, make] of Object.entries(unlendable)) {
  test(`${kind}: context blanks and replaces what an arrow toJSON reads`, async (t) => {
    const toJSON = () => ({ status: 402, token: reason.token, card: reason.card.slice(0, 4) });
    const reason = make({ token: 'secret', card: '4242 secret', toJSON });
    const blanks = { token: undefined, card: undefined };
    t.deepEqual(await jsonOf(through(reason, blanks)), { status: 402 });
    t.like(await jsonOf(through(reason, { token: '***' })), { token: '***', card: '4242' });
  });

  test(`${kind}: a toJSON still masks and omits context`, async (t) => {
    const toJSON = function () {
      return { card: this.card.slice(0, 4), token: undefined };
    };
    const context = { card: '4242 secret', token: 'secret' };
    t.deepEqual(await jsonOf(through(make({ toJSON }), context)), { card: '4242' });
  });
}

test('a toJSON that has seen a blank decides what stands for it', async (t) => {
  const reason = new Refused('no');
  reason.toJSON = () => ({ password: reason.password ?? 'none' });
  t.deepEqual(await jsonOf(through(reason, { password: undefined })), { password: 'none' });
});
