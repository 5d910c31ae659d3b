import { inspect } from 'node:util';
import test from 'ava';
import Boom from '@hapi/boom';
import awaitToJs from 'await-to-js';
import dropIn, { to as named } from '../../src/await-to-js.js';
import { captureConsole, foreign, oddReasons, PrivateError } from '../helpers/failures.js';
import { readMissingFile, reasonOf, throwing, withThrowingGetter } from '../helpers/failures.js';

const original = awaitToJs.to;
const tag = Symbol('tag');

class Tracked extends Error {
  set id(id) {
    this.seenBySetter = id;
  }
}

const reasons = {
  'an Error': () => new Error('failed'),
  'a bug': () => new TypeError('oops'),
  'a missing file': () => reasonOf(readMissingFile),
  'a Boom error': () => Boom.notFound(),
  'a foreign error': () => foreign('new RangeError("far")'),
  'a DOMException': () => new DOMException('stop', 'AbortError'),
  'an error with private fields': () => new PrivateError(),
  'an error with a setter': () => new Tracked(),
  'an error with an id': () => Object.assign(new Error(), { id: 'old' }),
  'a plain object': () => ({ status: 404 }),
  'an object with no prototype': () => Object.create(null),
  'an array': () => ['a', 'b'],
  'a function': () => function reason() {},
  'a string': () => 'nope',
  'a number': () => 404,
  true: () => true,
  'a symbol': () => tag,
  'a bigint': () => 1n,
};

const contexts = [
  undefined,
  null,
  0,
  3,
  {},
  { id: 7 },
  { id: undefined, nested: { a: 1 } },
  { [tag]: 1 },
  { stack: 'gone', cause: 'why' },
  Object.create({ inherited: 1 }),
  {
    get id() {
      return 'computed';
    },
  },
];

/** All that can be seen of a reason, but for the lines of its stack. */
const view = (reason) =>
  inspect(reason, { showHidden: true, depth: 1, sorted: true }).replace(/\s+at .*/g, '');

for (const [name, make] of Object.entries(reasons)) {
  test(`same as await-to-js: ${name}`, async (t) => {
    for (const context of contexts) {
      const [theirs, ours] = await Promise.all([make, make].map((maker) => maker()));
      const expected = await original(Promise.reject(theirs), context);
      const actual = await dropIn(Promise.reject(ours), context);
      t.deepEqual([expected[0] === theirs, actual[0] === ours], [true, true]);
      t.deepEqual(actual.slice(1), expected.slice(1));
      t.is(view(ours), view(theirs), inspect(context));

      const [err, value] = await dropIn(Promise.resolve(ours), context);
      t.true(err === null && value === ours);
    }
  });
}

test('same as await-to-js: odd reasons, and frozen ones that need no writing', async (t) => {
  const frozen = Object.freeze(new Error());
  for (const [name, reason] of [...oddReasons(), ['frozen', frozen]].filter(([, is]) => is)) {
    for (const to of [original, dropIn]) {
      t.true((await to(Promise.reject(reason), {}))[0] === reason, name);
    }
  }
});

test('same as await-to-js: falsy successes, in a fresh tuple each', async (t) => {
  for (const value of [undefined, null, 0, '', false]) {
    const promise = Promise.resolve(value);
    t.deepEqual(await dropIn(promise), await original(promise));
    t.not(await dropIn(promise), await dropIn(promise));
  }
});

test('same as await-to-js: a query builder starts at once, and once', async (t) => {
  for (const to of [original, dropIn]) {
    const runs = [];
    const query = {
      limit: 1,
      then(...handlers) {
        runs.push(this.limit);
        return Promise.resolve(this.limit).then(...handlers);
      },
    };
    const pending = to(query);
    query.limit = 2;
    t.deepEqual([await pending, runs], [[null, 1], [1]]);
  }
});

test('same as await-to-js: a then that takes no second handler, a foreign promise', async (t) => {
  for (const to of [original, dropIn]) {
    const mock = { then: (onValue) => Promise.reject('nope').then(onValue) };
    t.deepEqual(await to(mock), ['nope', undefined]);
    t.deepEqual(await to(foreign('Promise.reject("far")')), ['far', undefined]);
  }
});

test('same as await-to-js: errorExt is read at the failure, and the last caller wins', async (t) => {
  for (const to of [original, dropIn]) {
    const shared = Promise.reject(new Error());
    const late = {};
    const pending = Promise.all([to(shared, { id: 1 }), to(shared, late)]);
    late.id = 2;
    const [[first], [second]] = await pending;
    t.deepEqual([first === second, first.id], [true, 2]);
  }
});

test.serial('nothing is logged, and the named export is the default', async (t) => {
  const logged = captureConsole(t);
  await dropIn(readMissingFile());
  t.deepEqual(logged, []);
  t.is(named, dropIn);
});

test('differs: a falsy reason becomes an Error', async (t) => {
  for (const reason of [undefined, null, 0, -0, NaN, '', false, 0n]) {
    t.falsy((await original(Promise.reject(reason)))[0]);
    for (const context of [undefined, { id: 7 }]) {
      const [err, value] = await dropIn(Promise.reject(reason), context);
      t.true(err instanceof Error && Object.hasOwn(err, 'cause'));
      t.deepEqual(
        [err.message, err.cause, err.id, value],
        ['Empty error', reason, context?.id, undefined],
      );
    }
  }
});

test('differs: bare thenables and plain values work', async (t) => {
  const fn = throwing(new Error('called'));
  const table = [
    [{ then: (resolve) => void resolve(1) }, [null, 1]],
    [{ then: (_resolve, reject) => reject('nope') ?? {} }, ['nope', undefined]],
    [{ then: (resolve) => void setImmediate(resolve, 1) }, [null, 1]],
    [{ then: (resolve) => setImmediate(resolve, 1) }, [null, 1]],
    [{ then: throwing('nope') }, ['nope', undefined]],
    ...[undefined, null, 1, fn, { then: 1 }].map((value) => [value, [null, value]]),
  ];
  for (const [operation, tuple] of table) {
    await reasonOf(() => original(operation));
    t.deepEqual(await dropIn(operation), tuple);
  }
});

test("a throw from a thenable's catch is the failure", async (t) => {
  const operation = { then: () => ({ catch: throwing('nope') }) };
  t.deepEqual(await dropIn(operation), ['nope', undefined]);
});

test('differs: the promise is a native one, whatever the operation is', async (t) => {
  class Fancy extends Promise {}
  const pending = [original, dropIn].map((to) => to(Fancy.resolve(1)));
  t.deepEqual(
    pending.map(({ constructor }) => constructor),
    [Fancy, Promise],
  );
  t.deepEqual(await pending[1], [null, 1]);
});

test('differs: an error that refuses errorExt gives way to a copy', async (t) => {
  const refusing = [
    Object.freeze(new PrivateError('cold')),
    Object.seal(new RangeError('sealed')),
    Object.freeze(foreign('new Error("far")')),
    Object.freeze(new DOMException('stop', 'AbortError')),
    Object.freeze(Object.assign(new Error('tagged'), { [Symbol.toStringTag]: 'Custom' })),
  ];
  for (const reason of refusing) {
    await t.throwsAsync(original(Promise.reject(reason), { id: 7 }), { instanceOf: TypeError });
    const [err] = await dropIn(Promise.reject(reason), { id: 7 });
    t.is(Object.getPrototypeOf(err), Object.getPrototypeOf(reason));
    for (const key of ['name', 'message', 'stack', 'status']) t.is(err[key], reason[key], key);
    t.deepEqual([err.id, reason.id], [7, undefined]);
  }
});

test('differs: a copy gets all of errorExt if one field is refused', async (t) => {
  const reason = Object.defineProperty(new Error(), 'code', { value: 'old' });
  const [err] = await dropIn(Promise.reject(reason), { id: 7, code: 'new' });
  t.deepEqual([err.id, err.code, reason.code], [7, 'new', 'old']);
});

test("differs: errorExt can name a DOMException's code", async (t) => {
  const reason = new DOMException('stop', 'AbortError');
  await t.throwsAsync(original(Promise.reject(reason), { code: 'MINE' }));
  const [err] = await dropIn(Promise.reject(reason), { code: 'MINE' });
  t.deepEqual([err === reason, err.code, err.name], [true, 'MINE', 'AbortError']);
});

test('differs: errorExt never throws, and what is no Error stays as it is', async (t) => {
  const context = withThrowingGetter({ length: 1, code: 7 }, 'broken');
  const odd = oddReasons().filter(([name, reason]) => reason && !name.startsWith('error'));
  for (const [name, reason] of [...odd, ['frozen', Object.freeze({ status: 404 })]]) {
    t.true((await dropIn(Promise.reject(reason), context))[0] === reason, name);
  }
});

test('differs: __proto__ in errorExt changes no prototype', async (t) => {
  const context = JSON.parse('{ "__proto__": { "admin": true } }');
  t.true((await original(Promise.reject(new Error()), context))[0].admin);
  const [err] = await dropIn(Promise.reject(new Error()), context);
  t.is(Object.getPrototypeOf(err), Error.prototype);
  t.deepEqual(Object.entries(err), [['__proto__', { admin: true }]]);
});
