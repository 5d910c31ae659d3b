// The methods of an error that has been copied.

import test from 'ava';
import axios from 'axios';
import { transform } from 'esbuild';
import ModernError from 'modern-errors';
import serialize from 'modern-errors-serialize';
import dropIn from '../../src/await-to-js.js';
import to, { rethrow } from '../../src/index.js';
import { errWith } from '../helpers/context.js';
import { startServer } from '../helpers/server.js';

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

/** The copies that `to`, the drop-in and a catch helper make of a frozen error. */
async function copiesOf(reason, context) {
  const frozen = Object.freeze(reason);
  const [dropped] = await dropIn(Promise.reject(frozen), context);
  const decorated = rethrow(frozen, 'any', { decorate: context, return: true });
  return [errWith(frozen, context), dropped, decorated];
}

test('a method that throws for another reason throws that, and has run once', async (t) => {
  let calls = 0;
  class RequestFailed extends Error {
    config = { url: '/orders', token: 'secret' };
    toJSON() {
      calls++;
      return { url: this.config.url, config: this.config };
    }
    passing() {
      calls++;
      return [Object.keys(this), this.config.token];
    }
    async later() {
      calls++;
      return [Object.keys(this), this.config.token];
    }
    raise(fault) {
      calls++;
      throw Object.assign(fault, { keys: Object.keys(this) });
    }
  }
  const lookalikes = [
    new TypeError('Cannot read private key'),
    new TypeError('no such private field'),
    new Error('Cannot access private field ssn'),
  ];
  for (const copy of await copiesOf(new RequestFailed(), { config: undefined })) {
    calls = 0;
    t.throws(() => JSON.stringify(copy), { message: /reading 'url'/ });
    t.throws(() => copy.passing(), { message: /reading 'token'/ });
    await t.throwsAsync(copy.later(), { message: /reading 'token'/ });
    for (const fault of lookalikes) t.throws(() => copy.raise(fault), { is: fault });
    t.is(calls, 6);
  }
});

test('a method with a static #private member or .# in a string sees the context', async (t) => {
  class Http extends Error {
    static #titles = { 404: 'Not Found', 502: 'Bad Gateway' };
    status = 404;
    title() {
      return Http.#titles[this.status];
    }
    link() {
      return 'errors.#' + this.status;
    }
  }
  for (const copy of await copiesOf(new Http(), { status: 502 })) {
    t.deepEqual([copy.title(), copy.link()], ['Bad Gateway', 'errors.#502']);
  }
});

test('a method with no sign of private members stays on the prototype', async (t) => {
  class Base extends Error {
    #code = 1;
    toJSON() {
      return this.#code;
    }
  }
  class Override extends Base {
    toJSON() {
      return { ...this, message: this.message };
    }
  }
  for (const reason of [new Override('no'), new axios.AxiosError('no', 'ERR', { url: '/' })]) {
    const keys = [...Reflect.ownKeys(reason), 'id'].sort();
    for (const copy of await copiesOf(reason, { id: 7 })) {
      t.deepEqual(Reflect.ownKeys(copy).sort(), keys);
      t.is(Object.getPrototypeOf(copy), Object.getPrototypeOf(reason));
    }
  }
});

test('a method works that is detached, or whose complaint would come too late', async (t) => {
  const Batch = new Function(`return class extends Error {
    #items = [1, 2];
    size() { return this.#items.length; }
    *[Symbol.iterator]() { yield* this.#items; }
    async *pages() { yield this.#items; }
    reader() { return () => this.#items; }
    careful() { try { return this.#items; } catch { return []; } }
  }`)();
  for (const copy of await copiesOf(new Batch(), { id: 7 })) {
    const { size } = copy;
    t.is(size(), 2);
    const lists = [[...copy], (await copy.pages().next()).value, copy.reader()(), copy.careful()];
    t.deepEqual(lists, Array(4).fill([1, 2]));
  }
});

test('a detached method that reaches a #private field by an alias runs on the original', async (t) => {
  const Reply = new Function(`return class extends Error {
    #body = 'gone';
    text() { const self = this; return self.#body; }
  }`)();
  for (const { text } of await copiesOf(new Reply(), { id: 7 })) t.is(text(), 'gone');
});

test('a method that acts before it reads a #private field runs once', async (t) => {
  const Reply = new Function(`return class extends Error {
    #body = 'gone';
    send(response) { response.writeHead(410); response.end(this.#body); }
  }`)();
  for (const copy of await copiesOf(new Reply(), { id: 7 })) {
    const { url, close } = await startServer({ '/': (_request, response) => copy.send(response) });
    t.teardown(close);
    const response = await fetch(url);
    t.deepEqual([response.status, await response.text()], [410, 'gone']);
  }
});

test("blanking toJSON and the request lets JSON show an axios error's context", async (t) => {
  const plain = { toJSON: undefined, config: undefined, request: undefined, response: undefined };
  const { url, refused, close } = await startServer();
  t.teardown(close);
  for (const [address, signal] of [[url, AbortSignal.abort()], [`${url}/500`], [refused]]) {
    const settings = { headers: { authorization: 'secret' }, proxy: false, signal };
    const request = axios.post(address, 'secret', settings);
    const [err] = await to(request, { is: 'any', errorExt: { ...plain, page: 2 } });
    t.is(JSON.parse(JSON.stringify(err)).page, 2);
    t.notRegex(JSON.stringify(err), /secret/);
  }
});

const details = new WeakMap();
const detailsOf = (err) => details.get(err);

class Declined extends Error {
  token = 'secret';
  constructor() {
    super('declined');
    details.set(this, { status: 402 });
  }
  lookUp() {
    return details.get(this)?.status;
  }
  toJSON() {
    return { status: detailsOf(this).status, token: this.token };
  }
  async later() {
    return detailsOf(this).status;
  }
  keys() {
    return Object.keys(this);
  }
  raise(seen) {
    seen.push(this);
    throw this;
  }
}

const AppError = ModernError.subclass('AppError', { plugins: [serialize] });
const modern = () => new AppError('declined', { props: { token: 'secret' } });

/** The copies that these layers of context give, with each entry first and last. */
async function layered(make, ...contexts) {
  const viaDropIn = async (reason, context) => (await dropIn(Promise.reject(reason), context))[0];
  const copies = [];
  for (const first of [errWith, viaDropIn]) {
    for (const rest of [errWith, viaDropIn]) {
      let err = make();
      for (const [index, context] of contexts.entries()) {
        err = await (index === 0 ? first : rest)(err, context);
      }
      copies.push(err);
    }
  }
  return copies;
}

const adding = [[{ id: 7 }], [{ id: 7 }, { page: 2 }], [{ id: 7 }, { id: 7, token: 'secret' }]];

test('a method that needs a WeakMap works if context has only added keys', async (t) => {
  for (const contexts of adding) {
    for (const copy of await layered(() => new Declined(), ...contexts)) {
      t.deepEqual([copy.lookUp(), await copy.later()], [402, 402]);
      t.is(JSON.stringify(copy), '{"status":402,"token":"secret"}');
    }
    for (const copy of await layered(modern, ...contexts)) {
      t.like(JSON.parse(JSON.stringify(copy)), { name: 'AppError', token: 'secret' });
    }
  }
});

test('one that works on the copy sees the context, and may throw the copy', async (t) => {
  for (const copy of await layered(() => new Declined(), { id: 7 }, { page: 2 })) {
    t.deepEqual(copy.keys(), ['token', 'id', 'page']);
    const seen = [];
    t.throws(() => copy.raise(seen), { is: copy });
    t.is(seen.length, 1);
  }
});

test('it never reaches the original once any layer has replaced a key', async (t) => {
  const blank = { token: undefined };
  for (const contexts of [
    [blank],
    [blank, { id: 7 }],
    [{ id: 7 }, blank],
    [{ id: 7 }, blank, blank],
  ]) {
    for (const make of [() => new Declined(), modern]) {
      for (const copy of await layered(make, ...contexts)) {
        const { toJSON } = copy;
        t.throws(() => JSON.stringify(copy), { instanceOf: TypeError });
        t.throws(toJSON, { instanceOf: TypeError });
        t.is(copy.lookUp?.(), undefined);
      }
    }
  }
});

test('a function of its own stays the same function', (t) => {
  const reason = Object.assign(new Error(), { retry() {}, id: 1 });
  t.is(errWith(reason, { id: 2 }).retry, reason.retry);
});
