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

/** A copy also has what its original inherits from getters, and stand-ins for some methods. */
const viewOfCopy = (copy, like) =>
  view(
    Reflect.ownKeys(like).map((key) => [
      key,
      Object.getOwnPropertyDescriptor(copy, key).enumerable,
      copy[key],
    ]),
  );

const isCopied = (reason, context) =>
  Reflect.ownKeys({ ...context }).length > 0 &&
  /Error|DOMException|Object/.test(Object.prototype.toString.call(reason));

for (const [name, make] of Object.entries(reasons)) {
  test(`same as await-to-js: ${name}`, async (t) => {
    for (const context of contexts) {
      const [theirs, ours] = await Promise.all([make, make].map((maker) => maker()));
      const expected = await original(Promise.reject(theirs), context);
      const before = view(ours);
      const actual = await dropIn(Promise.reject(ours), context);
      const copied = isCopied(ours, context);
      t.deepEqual([expected[0] === theirs, actual[0] === ours], [true, !copied]);
      t.deepEqual(actual.slice(1), expected.slice(1));
      t.is(view(ours), copied ? before : view(theirs), inspect(context));
      if (copied) {
        t.is(Object.getPrototypeOf(actual[0]), Object.getPrototypeOf(ours));
        t.deepEqual(Object.keys(actual[0]), Object.keys(theirs));
        t.is(viewOfCopy(actual[0], theirs), viewOfCopy(theirs, theirs), inspect(context));
      }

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

test('differs: each caller reads its own errorExt, as it is at the failure', async (t) => {
  async function idsFrom(to, reason) {
    const shared = Promise.reject(reason);
    const late = {};
    const pending = Promise.all([to(shared, { id: 1 }), to(shared, late)]);
    late.id = 2;
    return [...(await pending).map(([err]) => err.id), reason.id];
  }
  for (const make of [() => new Error(), () => ({ status: 404 })]) {
    t.deepEqual(await idsFrom(original, make()), [2, 2, 2]);
    t.deepEqual(await idsFrom(dropIn, make()), [1, 2, undefined]);
  }
});

test('same as await-to-js: any other object is written to', async (t) => {
  class ErrorEvent {
    [Symbol.toStringTag] = 'ErrorEvent';
  }
  for (const reason of [new Response('gone', { status: 404 }), new ErrorEvent()]) {
    const [err] = await dropIn(Promise.reject(reason), { id: 7 });
    t.deepEqual([err === reason, reason.id], [true, 7]);
  }
});

test('same as await-to-js: the index that map passes copies nothing', async (t) => {
  const reasons = [new Error(), new Error(), { status: 404 }];
  const tuples = await Promise.all(reasons.map((reason) => Promise.reject(reason)).map(dropIn));
  t.true(tuples.every(([err], index) => err === reasons[index]));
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

test('differs: errorExt works on an error that refuses it', async (t) => {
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
  t.deepEqual([{ ...err }, err.name, reason.code], [{ code: 'MINE' }, 'AbortError', 20]);
});

test("differs: errorExt never throws, and what can't take it stays as it is", async (t) => {
  const context = withThrowingGetter({ length: 1, code: 7 }, 'broken');
  const copyable = /cyclic|no prototype|getters/;
  const odd = oddReasons().filter(([name, reason]) => reason && !name.startsWith('error'));
  const sealed = new Proxy(new Error(), { ownKeys: throwing(new Error('trap')) });
  for (const [name, reason] of [...odd, ['frozen', Object.freeze([])], ['proxy', sealed]]) {
    const [err] = await dropIn(Promise.reject(reason), context);
    t.true(copyable.test(name) ? err !== reason && err.code === 7 : err === reason, name);
  }
  t.false('code' in sealed);
});

test('differs: a frozen plain object is copied too, with its methods', async (t) => {
  const reason = Object.freeze({ status: 404, then() {} });
  const [err] = await dropIn(Promise.reject(reason), { id: 7 });
  t.deepEqual(err, { ...reason, id: 7 });
});

test('differs: __proto__ in errorExt changes no prototype', async (t) => {
  const context = JSON.parse('{ "__proto__": { "admin": true } }');
  t.true((await original(Promise.reject(new Error()), context))[0].admin);
  const [err] = await dropIn(Promise.reject(new Error()), context);
  t.is(Object.getPrototypeOf(err), Error.prototype);
  t.deepEqual(Object.entries(err), [['__proto__', { admin: true }]]);
});
