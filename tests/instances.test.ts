import test from 'ava';
import to from '../src/index.js';
import { readMissingFile, reasonOf, throwing } from './helpers/failures.js';

test('options of a call replace those of the instance key by key', async (t) => {
  const logged = [];
  const app = to.create({ is: 'boom', defaults: 1, log: (err) => logged.push(err.code) });

  t.deepEqual(await app(readMissingFile, { defaults: null }), [null, null]);
  t.deepEqual(await app(readMissingFile, { log: false }), [null, 1]);
  t.like(await app(readMissingFile, { is: 'any' }), [{ code: 'ENOENT' }]);
  t.deepEqual(logged, ['ENOENT']);
});

test('an option set to undefined leaves that of the instance', async (t) => {
  const absent = { is: undefined, defaults: undefined, log: undefined, rethrow: undefined };
  const app = to.create({ is: RangeError, defaults: 1, log: null, rethrow: 'bug' });
  t.deepEqual(await app(readMissingFile, absent), [null, 1]);
  t.like(await app(throwing(new RangeError('r')), { rethrow: [] }), [{ name: 'RangeError' }]);
  t.is((await reasonOf(app(() => null.field, absent))).name, 'TypeError');
});

test('errorExt objects are merged through instances, and later ones win', async (t) => {
  const app = to.create({ is: 'any', errorExt: { a: 1, b: 1, c: 1 } });
  const inner = app.create({ errorExt: { b: 2, c: 2 } });
  const fields = ([err]) => ({ ...err });

  t.deepEqual(fields(await inner(throwing(new Error()), { errorExt: { c: 3 } })), {
    a: 1,
    b: 2,
    c: 3,
  });
  t.deepEqual(fields(inner.sync(throwing(new Error()), {})), { a: 1, b: 2, c: 2 });
  t.deepEqual(fields(app.sync(throwing(new Error()))), { a: 1, b: 1, c: 1 });
  t.deepEqual(fields(to.sync(throwing(new TypeError()))), {});
});

test('changing the options afterwards changes nothing', async (t) => {
  const options = { is: [{ code: 'ENOENT' }], errorExt: { id: 1 } };
  const app = to.create(options);
  options.is[0].code = 'other';
  options.is.length = 0;
  options.errorExt.id = 2;
  options.rethrow = 'any';
  t.like(await app(readMissingFile), [{ code: 'ENOENT', id: 1 }]);
});

test('to, sync and create work when detached', async (t) => {
  const { create } = to.create({ defaults: 1 });
  const app = create({ log: null });
  const { sync } = app;
  t.deepEqual(sync(throwing('no')), [null, 1]);
  t.deepEqual(await create()(2), [null, 2]);
});
