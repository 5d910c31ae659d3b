import test from 'ava';
import Boom from '@hapi/boom';
import Bounce from '@hapi/bounce';
import * as ours from '../../src/index.js';
import { captureConsole, errorWith, foreign, reasonOf, throwing } from '../helpers/failures.js';

class NotFound extends Error {}

const errors = [
  () => new Error('plain'),
  () => new TypeError('bug'),
  () => new NotFound('gone'),
  () => Boom.badRequest('bad'),
  () => Boom.boomify(new TypeError('wrapped')),
  () => errorWith({ code: 'ENOENT' }),
  () => errorWith({ code: 'EPERM', data: { tries: 3 } }),
  () => ({ code: 'ENOENT' }),
];
const primitives = [() => 'text', () => 404];
const rules = [
  ...[undefined, null, false, 'system', 'boom', TypeError, NotFound, Error],
  ...[[], ['system', 'boom'], [NotFound, 'boom']],
];
const objectRules = [{ code: 'ENOENT' }, { data: { tries: 3 } }, [{ code: 'EPERM' }, 'system']];
const variants = [
  () => undefined,
  () => ({ return: true }),
  () => ({ return: false, override: null, decorate: null }),
  () => ({ decorate: { code: 'MINE', id: 7 } }),
  () => ({ override: new RangeError('other') }),
  () => ({ override: new RangeError('other'), decorate: { id: 7 }, return: true }),
];

/** How a call ends, with which object, and what it leaves on the objects that it was given. */
async function observe(call, reason, options) {
  const [end, value] = await (async () => call(reason, options))().then(
    (returned) => ['returned', returned],
    (thrown) => ['threw', thrown],
  );
  const which = [undefined, reason, options?.override].indexOf(value);
  return { end, which, reason: { ...reason }, override: { ...options?.override } };
}

const calls = {
  rethrow: (api, rule) => (reason, options) => api.rethrow(reason, rule, options),
  ignore: (api, rule) => (reason, options) => api.ignore(reason, rule, options),
  'background, with a promise': (api, rule) => (reason, options) =>
    api.background(Promise.reject(reason), undefined, rule, options),
  'background, with a function and ignore': (api, rule) => (reason, options) =>
    api.background(throwing(reason), 'ignore', rule, options),
};

for (const [name, call] of Object.entries(calls)) {
  test(`same as Bounce: ${name}`, async (t) => {
    for (const rule of [...rules, ...objectRules]) {
      for (const make of objectRules.includes(rule) ? errors : [...errors, ...primitives]) {
        for (const options of variants) {
          const expected = await observe(call(Bounce, rule), make(), options());
          t.deepEqual(await observe(call(ours, rule), make(), options()), expected);
        }
      }
    }
  });
}

test('same as Bounce: background calls a function at once, and drops a success', async (t) => {
  for (const { background } of [Bounce, ours]) {
    const calls = [];
    const pending = background((...args) => calls.push(args));
    t.deepEqual(calls, [[]]);
    const results = await Promise.all([pending, background(Promise.resolve(1)), background(1)]);
    t.deepEqual(results, [undefined, undefined, undefined]);
  }
});

test('same as Bounce: rethrow and ignore are synchronous, and keep a falsy reason', (t) => {
  for (const { rethrow, ignore } of [Bounce, ours]) {
    t.throws(() => rethrow(new TypeError(), 'system'));
    t.throws(() => ignore(new Error(), 'system'));
    t.is(rethrow(null, undefined, { return: true }), null);
  }
});

const returns = { return: true };
const matches = (reason, rule) =>
  [Bounce, ours].map(({ rethrow }) => rethrow(reason, rule, returns) === reason);

test('differs: an object rule needs every key', (t) => {
  t.deepEqual(matches(errorWith({ code: 'E' }), { code: 'E', status: 404 }), [true, false]);
});

test('differs: an object rule sees inherited keys', (t) => {
  t.deepEqual(matches(new TypeError(), { name: 'TypeError' }), [false, true]);
});

test('differs: an array in an object rule needs the same items in the same order', (t) => {
  for (const list of [[2], [2, 1]]) {
    t.deepEqual(matches(errorWith({ list: [1, 2] }), { list }), [true, false]);
  }
});

test('differs: a Date, a Buffer or an instance in an object rule must be the same object', (t) => {
  for (const make of [() => new Date(0), () => Buffer.from('a'), () => new Map([[1, 2]])]) {
    t.deepEqual(matches(errorWith({ value: make() }), { value: make() }), [true, false]);
  }
});

test('differs: a RegExp in an object rule tests a string', (t) => {
  t.deepEqual(matches(errorWith({ code: 'ENOENT' }), { code: /^E/ }), [false, true]);
});

test('differs: an object rule does not throw on a primitive', (t) => {
  for (const reason of ['text', null]) {
    t.throws(() => Bounce.rethrow(reason, { code: 'E' }));
    t.is(ours.rethrow(reason, { code: 'E' }), undefined);
  }
});

test('differs: errors from another realm match', (t) => {
  for (const rule of ['system', TypeError]) {
    t.deepEqual(matches(foreign('new TypeError()'), rule), [false, true]);
  }
});

test('differs: a function that is not a class is a predicate', (t) => {
  t.deepEqual(
    matches(Boom.notFound(), function isAnything() {
      return true;
    }),
    [false, true],
  );
});

test('differs: decorate never replaces the reason with an error of its own', (t) => {
  const options = { decorate: { code: 'MINE' }, return: true };
  const frozen = Object.freeze(new NotFound('cold'));
  const aborted = new DOMException('stop', 'AbortError');
  for (const reason of [frozen, aborted, null]) {
    t.throws(() => Bounce.rethrow(reason, undefined, options), { instanceOf: TypeError });
  }
  const copy = ours.rethrow(frozen, undefined, options);
  t.deepEqual([copy instanceof NotFound, copy.message, copy.code], [true, 'cold', 'MINE']);
  t.is(ours.rethrow(aborted, undefined, options), aborted);
  t.is(aborted.code, 'MINE');
  t.is(ours.rethrow(null, undefined, options), null);
});

test('differs: __proto__ in decorate changes no prototype', (t) => {
  const options = { decorate: JSON.parse('{ "__proto__": { "admin": true } }'), return: true };
  const admins = [Bounce, ours].map(({ rethrow }) => rethrow(new Error(), null, options).admin);
  t.deepEqual(admins, [true, undefined]);
});

test('differs: background awaits a function that is a thenable, and does not call it', async (t) => {
  const called = new TypeError('called');
  const both = Object.assign(throwing(called), { then: (resolve) => resolve() });
  await t.throwsAsync(Bounce.background(both), { is: called });
  t.is(await ours.background(both), undefined);
});

const misuses = [
  [['sytem'], /`rule` must be a rule name .*; got 'sytem'/],
  [['boom', 'yes'], /`options` must be an object; got 'yes'/],
  [['boom', { id: 7 }], /unknown option `id`.* override, decorate, return\. .* `decorate`/],
  [['boom', { override: 'text' }], /`override` must be an error; got 'text'/],
  [['boom', { decorate: 'text' }], /`decorate` must be an object; got 'text'/],
  [['boom', { return: 'yes' }], /`return` must be true or false; got 'yes'/],
];

test('differs: misuse is a TypeError that keeps the reason', (t) => {
  const reason = new Error();
  t.is(Bounce.rethrow(reason, 'boom', { id: 7 }), undefined);
  for (const helper of [ours.rethrow, ours.ignore]) {
    for (const [args, message] of [...misuses, [[throwing('fault')], /in `rule` threw/]]) {
      const err = t.throws(() => helper(reason, ...args), { instanceOf: TypeError, message });
      t.is(err.suppressed, reason);
    }
  }
});

test('differs: background checks its arguments before it starts', async (t) => {
  t.is(await Bounce.background(1, 'retrow'), undefined);
  const start = () => t.fail('started');
  const table = [
    [['retrow'], /`action` must be 'rethrow' or 'ignore'; got 'retrow'/],
    ...misuses.map(([args, message]) => [['ignore', ...args], message]),
  ];
  for (const [args, message] of table) {
    await t.throwsAsync(ours.background(start, ...args), { instanceOf: TypeError, message });
  }
});

test.serial('a promise beside bad arguments has its failure reported', async (t) => {
  const logged = captureConsole(t);
  await reasonOf(ours.background(Promise.reject('lost'), 'retrow'));
  t.deepEqual(logged.flat().map(String), ['Error: lost']);
});
