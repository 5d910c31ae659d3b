import test from 'ava';
import Boom from '@hapi/boom';
import to, { to as named } from '../src/index.js';
import { captureConsole, readMissingFile, reasonOf, throwing } from './helpers/failures.js';

// Each behaviour here holds for all the ways to call.
const callers = {
  'to(promise)': (fn, options) => to((async () => fn())(), options),
  'to(fn)': (fn, options) => to(fn, options),
  'to.sync': async (fn, options) => to.sync(fn, options),
  'an instance': (fn, options) => to.create(options)(fn),
};

for (const [name, call] of Object.entries(callers)) {
  test(`${name}: a success is the very value`, async (t) => {
    for (const value of [undefined, null, 0, new Error('a value'), () => {}, {}]) {
      const result = await call(() => value, { defaults: 'unused', errorExt: { id: 1 } });
      t.deepEqual(result, [null, value]);
      t.is(result[1], value);
    }
  });

  test(`${name}: a match for is comes back and is not logged`, async (t) => {
    const reason = Boom.notFound();
    const result = await call(throwing(reason), { is: 'boom', defaults: 1, log: () => t.fail() });
    t.deepEqual(result, [reason, undefined]);
    t.is(result[0], reason);
  });

  test(`${name}: any other failure is logged once and replaced`, async (t) => {
    const reason = new Error('everyday');
    const defaults = () => t.fail();
    const logged = [];
    const result = await call(throwing(reason), { defaults, log: (...args) => logged.push(args) });
    t.deepEqual(result, [null, defaults]);
    t.deepEqual(logged, [[reason]]);
  });

  test(`${name}: rethrow comes before is and leaves the reason untouched`, async (t) => {
    const options = { is: 'any', rethrow: 'any', errorExt: { id: 1 }, log: () => t.fail() };
    for (const reason of [new TypeError('bug'), 'text', undefined]) {
      t.is(await reasonOf(call(throwing(reason), options)), reason);
      t.is(reason?.id, undefined);
    }
  });

  test(`${name}: a failure that rethrow does not match goes on to is`, async (t) => {
    const reason = new Error('everyday');
    t.deepEqual(await call(throwing(reason), { is: 'any', rethrow: 'bug' }), [reason, undefined]);
  });

  test(`${name}: rethrow 'unmatched' comes after is`, async (t) => {
    const options = { is: RangeError, rethrow: 'unmatched', log: () => t.fail() };
    const matched = new RangeError();
    t.deepEqual(await call(throwing(matched), options), [matched, undefined]);
    t.is(await reasonOf(call(throwing('other'), options)), 'other');
  });
}

test.serial('by default a TypeError is returned and a missing file is logged', async (t) => {
  const logged = captureConsole(t);
  const absent = { is: undefined, log: undefined, errorExt: undefined, rethrow: undefined };
  for (const options of [undefined, {}, absent]) {
    const [err] = await to(() => null.field, options);
    t.true(err instanceof TypeError);
    t.deepEqual(await to(readMissingFile(), options), [null, undefined]);
    t.deepEqual(
      logged.splice(0).map(([err]) => err.code),
      ['ENOENT'],
    );
  }
});

test('every call gets a tuple of its own', async (t) => {
  const silent = to.create({ log: null });
  t.not(await silent(readMissingFile), await silent(readMissingFile));
});

test('the default export is the named one', (t) => {
  t.is(to, named);
});
