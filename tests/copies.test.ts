// The methods of an error that had to be copied.

import test from 'ava';
import { transform } from 'esbuild';
import dropIn from '../src/await-to-js.js';
import to, { rethrow } from '../src/index.js';
import { throwing } from './helpers/failures.js';

const source = `
  class Refused extends Error {
    #status = 403;
    static calls = 0;
    describe(word) { return word + this.#status; }
    toJSON() { return { message: this.message, status: this.#status }; }
    toString() { return 'refused ' + this.#status; }
    label() { return this.name + ' ' + this.id; }
    raise() { Refused.calls++; throw this; }
    async later() { return this.#status; }
  }
  class Child extends Refused {
    shout() { return super.describe('STATUS '); }
  }
  return Child;`;
const compile = async (target) =>
  new Function((await transform(source, { target, minify: true })).code)();
const errWith = (reason, errorExt) => to.sync(throwing(reason), { is: 'any', errorExt })[0];

for (const target of ['es2022', 'es2020']) {
  test(`compiled to ${target}, methods that read #private fields work on a copy`, async (t) => {
    const Child = await compile(target);
    const shared = errWith(new Child('no'), { id: 1 });
    const copies = [
      errWith(Object.freeze(new Child('no')), { id: 7 }),
      errWith(shared, { id: 7 }),
      errWith(new Child('no'), { name: 'X', id: 7 }),
      errWith(errWith(shared, { id: 2 }), { id: 7 }),
    ];
    for (const copy of copies) {
      t.true(copy instanceof Child);
      t.deepEqual(
        [copy.describe('is '), copy.shout(), `${copy}`],
        ['is 403', 'STATUS 403', 'refused 403'],
      );
      t.is(JSON.stringify(copy), '{"message":"no","status":403}');
      t.false('describe' in { ...copy });
    }
  });
}

test('any other method sees the context, and runs once even if it throws', async (t) => {
  const Child = await compile('es2022');
  const copy = errWith(new Child(), { name: 'X', id: 7 });
  t.is(copy.label(), 'X 7');
  t.throws(() => copy.raise(), { is: copy });
  t.is(Child.calls, 1);
  t.is(await copy.later(), 403);
});

test('the copies of the drop-in and of the catch helpers have such methods too', async (t) => {
  const frozen = Object.freeze(new (await compile('es2022'))('no'));
  const [dropped] = await dropIn(Promise.reject(frozen), { id: 7 });
  for (const copy of [dropped, rethrow(frozen, 'any', { decorate: { id: 7 }, return: true })]) {
    t.deepEqual([copy.id, JSON.stringify(copy)], [7, '{"message":"no","status":403}']);
  }
});
