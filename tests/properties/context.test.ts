import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import dropIn from '../../src/await-to-js.js';
import to, { rethrow } from '../../src/index.js';
import { PrivateError } from '../helpers/failures.js';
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
