import test from 'ava';
import { create, number, StructError } from 'superstruct';
import to, { causedBy, isBug, strict } from '../../src/index.js';
import { foreign, reasonOf, throwing } from '../helpers/failures.js';

class TooMany extends RangeError {}

/** What TypeScript makes of `class Refused extends TypeError` for ES5. */
function Refused() {}
Object.setPrototypeOf(Refused, TypeError);
Refused.prototype = Object.create(TypeError.prototype, { constructor: { value: Refused } });

const typo = await reasonOf(() => null.field);
const badEncoding = await reasonOf(() => new TextDecoder('x-unknown'));

/** Each reason is a `'bug'`, beside the rule that names it. */
const named = [
  [await reasonOf(() => create('ten', number())), StructError],
  [new TooMany(), TooMany],
  [new (class extends TooMany {})(), TooMany],
  [new Refused(), Refused],
  [badEncoding, { code: 'ERR_ENCODING_NOT_SUPPORTED' }],
  [badEncoding, { name: 'RangeError', code: /^ERR_ENCODING/ }],
];

const callers = {
  strict: (fn, options) => strict(fn, options),
  'strict.sync': async (fn, options) => strict.sync(fn, options),
  'an instance': (fn, options) => strict.create(options)(fn),
  'a call on an instance': (fn, { is, ...rest }) => strict.create(rest)(fn, { is }),
};

const fateOf = (call, reason, options) =>
  call(throwing(reason), { log: null, ...options }).then(
    ([err]) => (err === reason ? 'returned' : 'replaced'),
    (thrown) => thrown === reason && 'thrown',
  );

for (const [name, call] of Object.entries(callers)) {
  test(`${name} returns what a class or a code names, though it looks like a bug`, async (t) => {
    for (const [reason, rule] of named) {
      t.true(isBug(reason));
      for (const is of [rule, ['network', TypeError, rule]]) {
        t.is(await fateOf(call, reason, { is }), 'returned');
        t.is(await fateOf(call, reason, { is, defaults: 0 }), 'returned');
      }
    }
  });

  test(`${name} still throws any other bug`, async (t) => {
    for (const [, rule] of named) {
      t.is(await fateOf(call, typo, { is: [rule, TypeError], defaults: 0 }), 'thrown');
    }
  });

  test(`${name} asks a rethrow of your own first`, async (t) => {
    for (const [reason, is] of named) {
      for (const rethrow of ['bug', ['bug', 'abort'], isBug, is]) {
        t.is(await fateOf(call, reason, { is, rethrow }), 'thrown');
      }
    }
  });
}

test('a rule that a typo would match gets no bug back', async (t) => {
  const loose = [
    ...[TypeError, RangeError, Error, Object, foreign('TypeError'), new Proxy(TypeError, {})],
    ...['any', 'bug', 'system', () => true, causedBy(StructError)],
    ...[{}, { name: /Error/ }, { message: /./ }, { code: undefined }],
  ];
  const reasons = [
    typo,
    Object.assign(new TypeError(), { code: undefined }),
    ...named.map(([r]) => r),
  ];
  for (const reason of reasons) {
    for (const is of [...loose, loose]) t.is(await fateOf(strict, reason, { is }), 'thrown');
  }
});

test('no predicate in `is` is asked about a bug that is thrown', async (t) => {
  const is = [throwing(new Error('asked')), StructError];
  t.is(await fateOf(strict, typo, { is }), 'thrown');
});

test("an instance's rethrow is asked before a call's is", async (t) => {
  const instance = strict.create({ rethrow: 'bug' });
  for (const [reason, is] of named) t.is(await fateOf(instance, reason, { is }), 'thrown');
});

test('beside any other rethrow, what is named comes back and any other bug is thrown', async (t) => {
  for (const rethrow of [AbortSignal.abort(), ['abort', Response]]) {
    for (const [reason, is] of named) {
      t.is(await fateOf(strict, reason, { is, rethrow }), 'returned');
      t.is(await fateOf(strict, typo, { is, rethrow, defaults: 0 }), 'thrown');
    }
  }
});

test('what is returned gets its context', async (t) => {
  const [err] = await strict(() => create('ten', number()), {
    is: StructError,
    errorExt: { id: 7 },
  });
  t.true(err instanceof StructError);
  t.like(err, { id: 7, value: 'ten' });
});

test('the default `to` throws a bug only if rethrow says so', async (t) => {
  for (const [reason, is] of named) {
    t.is(await fateOf(to, reason, { is }), 'returned');
    t.is(await fateOf(to, reason, { is, rethrow: 'bug' }), 'thrown');
    t.is(await fateOf(to, typo, { is }), 'replaced');
  }
});
