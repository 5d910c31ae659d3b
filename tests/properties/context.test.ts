import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import dropIn from '../../src/await-to-js.js';
import to, { isError, rethrow, strict } from '../../src/index.js';
import { PrivateError, throwing } from '../helpers/failures.js';
import { context, make, recipe, runs } from './arbitraries.js';

const contexts = fc.array(context, { minLength: 2, maxLength: 4 });

test('callers who share a rejection each read their own errorExt', async (t) => {
  const property = fc.asyncProperty(recipe, contexts, async (recipe, contexts) => {
    const shared = Promise.reject(make(recipe));
    const tuples = await Promise.all(
      contexts.map((errorExt) => to(shared, { is: 'any', errorExt })),
    );
    for (const [index, [err]] of tuples.entries()) {
      for (const key of Reflect.ownKeys(contexts[index])) {
        assert(Object.is(err[key], contexts[index][key]), String(key));
      }
    }
  });
  await t.notThrowsAsync(fc.assert(property, runs));
});

test('no call ever changes a thrown Error', async (t) => {
  const writes = ['set', 'defineProperty', 'deleteProperty', 'setPrototypeOf', 'preventExtensions'];
  const calls = [
    (fn, errorExt) => to(fn, { is: 'any', errorExt }),
    (fn, errorExt) => to(fn, { is: [], errorExt, log: () => {} }),
    (fn, errorExt) => strict.sync(fn, { rethrow: [], errorExt }),
    (fn, errorExt) =>
      strict.create({ errorExt })(fn, { rethrow: [], defaults: 0, log: { error() {} } }),
    (fn, errorExt) => dropIn(Promise.resolve().then(fn), errorExt),
  ];
  let errors = 0;
  const property = fc.asyncProperty(recipe, context, async (recipe, errorExt) => {
    const reason = make(recipe);
    fc.pre(isError(reason));
    errors++;
    const touched = [];
    const watched = new Proxy(
      reason,
      Object.fromEntries(writes.map((trap) => [trap, () => touched.push(trap)])),
    );
    const stateOf = () =>
      to.sync(() => Object.getOwnPropertyDescriptors(reason), { is: [], log: null })[1];
    const before = stateOf();
    for (const call of calls) {
      await call(throwing(reason), errorExt);
      await call(throwing(watched), errorExt);
    }
    assert.deepEqual([stateOf(), touched], [before, []]);
  });
  await fc.assert(property, runs);
  t.is(errors, runs.numRuns);
});

test('no prototype is ever changed', async (t) => {
  const classes = [Object, Function, Array, Error, TypeError, DOMException, PrivateError];
  const snapshot = () =>
    classes.map(({ prototype }) =>
      Reflect.ownKeys(prototype).map((key) => [
        key,
        Object.getOwnPropertyDescriptor(prototype, key),
      ]),
    );
  const before = snapshot();

  const property = fc.asyncProperty(recipe, context, async (recipe, errorExt) => {
    fc.pre(!!recipe.base && !recipe.twists.some((twist) => /trap|revoked/.test(twist)));
    const calls = [
      (reason) => to(Promise.reject(reason), { is: 'any', errorExt }),
      (reason) => to.create({ errorExt })(Promise.reject(reason), { is: 'any', errorExt }),
      (reason) => dropIn(Promise.reject(reason), errorExt),
      (reason) => [rethrow(reason, 'any', { decorate: errorExt, return: true })],
    ];
    for (const call of calls) {
      const reason = make(recipe);
      const prototype = Object.getPrototypeOf(reason);
      const [err] = await call(reason);
      assert.equal(Object.getPrototypeOf(reason), prototype);
      assert([prototype, Error.prototype].includes(Object.getPrototypeOf(err)));
    }
  });
  await fc.assert(property, runs);
  t.deepEqual(snapshot(), before);
});
