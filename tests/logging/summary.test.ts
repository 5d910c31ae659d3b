import { PassThrough } from 'node:stream';
import { inspect, types } from 'node:util';
import test from 'ava';
import pino from 'pino';
import dropIn from '../../src/await-to-js.js';
import to, { summaryOf } from '../../src/index.js';
import { errWith, through } from '../helpers/context.js';
import { errorWith, oddReasons, readMissingFile, reasonOf, throwing } from '../helpers/failures.js';
import { lineOf, linesOf } from '../helpers/loggers.js';
import { root, run } from '../helpers/project.js';

/** A summary as JSON shows it, without its stacks. */
const shown = (summary) =>
  JSON.parse(JSON.stringify(summary, (key, value) => (key === 'stack' ? undefined : value)));
const failed = { name: 'Error', message: 'failed' };

test('it is a new native Error whose message, stack and known fields are enumerable', async (t) => {
  const reason = await reasonOf(readMissingFile);
  const summary = summaryOf(reason);
  t.true(summary !== reason && summary instanceof Error && types.isNativeError(summary));
  t.deepEqual(
    { ...summary },
    { ...reason, name: 'Error', message: reason.message, stack: reason.stack },
  );
});

test('it has the names of the other keys, and not their values', (t) => {
  const reason = errorWith({
    status: 401,
    config: { token: 'secret' },
    sql: 'secret',
    hint: undefined,
  });
  t.deepEqual(shown(summaryOf(reason)), { ...failed, status: 401, omitted: ['config', 'sql'] });
});

const valueKeys =
  'code errno syscall address port hostname path type status statusCode statusText httpStatusCode requestId exitCode signal constraint table column msg errMsg error error_description reason title';
const innerKeys =
  'cause errors error suppressed parent originalError detail response data body $metadata';

test('it takes each known value, on the error and inside each known object', (t) => {
  const values = Object.fromEntries(valueKeys.split(' ').map((key) => [key, `the ${key}`]));
  t.deepEqual(shown(summaryOf(errorWith(values))), { ...failed, ...values });
  for (const key of innerKeys.split(' ')) {
    const inner = { ...values, token: 'secret' };
    for (const [given, expected] of [
      [inner, values],
      [[inner, { token: 'secret' }], [values]],
      [errorWith(inner), { ...failed, ...values, omitted: ['token'] }],
      [{ data: { error: inner } }, { data: { error: values } }],
    ]) {
      t.deepEqual(shown(summaryOf(errorWith({ [key]: given }))), { ...failed, [key]: expected });
    }
  }
});

test('a text in place of an object, and an object in place of a value, are left out', (t) => {
  const fields = {
    ...{ detail: 'Key (email)=(secret) exists', body: 'secret', data: ['secret'] },
    ...{ response: Buffer.from('secret'), code: { code: 'secret' }, path: ['secret'], type() {} },
  };
  t.deepEqual(shown(summaryOf(errorWith(fields))), { ...failed, omitted: Object.keys(fields) });
});

test('a cause and the errors of a list may be texts', async (t) => {
  t.is(summaryOf(new Error('late', { cause: 'why' })).cause, 'why');
  const all = await reasonOf(Promise.any([Promise.reject('no'), Promise.reject(errorWith({}))]));
  t.deepEqual(shown(summaryOf(all)).errors, ['no', failed]);
});

test('it reads inherited getters, such as those of a Response', (t) => {
  const response = new Response('secret', { status: 404, statusText: 'Not Found' });
  t.deepEqual(shown(summaryOf(response)).cause, {
    type: 'default',
    status: 404,
    statusText: 'Not Found',
  });
  t.false(response.bodyUsed);
});

test('it has the failure that an error about misuse has suppressed', async (t) => {
  const fault = await reasonOf(to(throwing(errorWith({})), { is: () => null.field }));
  t.deepEqual(shown(summaryOf(fault)).suppressed, failed);
});

test('every line names the class, also where that sets no name', async (t) => {
  class Conflict extends Error {}
  class TooMany extends RangeError {}
  class Named extends Error {
    name = 'Refused';
  }
  for (const [reason, name] of [
    [new Conflict(), 'Conflict'],
    [new TooMany(), 'TooMany'],
    [new Named(), 'Refused'],
    [new TypeError(), 'TypeError'],
    [AbortSignal.abort().reason, 'AbortError'],
  ]) {
    for (const errorExt of [undefined, { id: 7 }]) {
      for (const line of await linesOf(through(reason, errorExt))) {
        t.true(line.replace(/ at .*?:\d+:\d+/g, '').includes(name), line);
      }
      const { err } = JSON.parse(await lineOf('pino', through(reason, errorExt)));
      t.deepEqual([err.type, err.name], [reason.constructor.name, name]);
    }
  }
});

test('no toJSON and no custom inspect is run, by us or by a logger', async (t) => {
  let runs = 0;
  const hooks = { toJSON: () => runs++, [inspect.custom]: () => runs++ };
  class Hooked extends Error {}
  Object.assign(Hooked.prototype, hooks);
  const reason = Object.assign(new Hooked('no', { cause: errorWith(hooks) }), {
    response: { status: 500, ...hooks },
  });
  const lines = await linesOf(through(reason, { user: { id: 7, ...hooks }, ...hooks }));
  for (const line of lines) t.regex(line, /id"?: ?7/);
  t.is(runs, 0);
});

test("it has all context, an inner call's too, unmasked", (t) => {
  const inner = { user: { id: 7, roles: ['admin'], tags: {} }, link: '/a?page=2', detail: 'mine' };
  const err = errWith(errWith(errorWith({ token: 'secret' }), inner), { job: null, row: 7n });
  const summary = summaryOf(err);
  t.deepEqual(shown(summary), { ...failed, ...inner, job: null, row: '7', omitted: ['token'] });
  t.not(summary.user, inner.user);
  t.like(summaryOf(new Error('outer', { cause: err })), { cause: { job: null } });
});

test('an error in the context is summarised, at any depth', (t) => {
  const earlier = errorWith({ code: 'X', config: 'secret' });
  class Attempt {
    error = earlier;
  }
  const errorExt = { earlier, tries: [new Attempt()], byId: new Map([[1, earlier]]) };
  const expected = { ...failed, code: 'X', omitted: ['config'] };
  t.like(shown(summaryOf(errWith(new Error(), errorExt))), {
    earlier: expected,
    tries: [{ error: expected }],
    byId: [[1, expected]],
  });
});

test('an instance in the context is shown by its fields, unless its class has another idea', (t) => {
  class User {
    password = 'secret';
    toJSON() {
      return {};
    }
  }
  const errorExt = {
    at: new Date(0),
    ids: new Set([1]),
    url: new URL('http://shop/a'),
    user: new User(),
  };
  t.deepEqual(shown(summaryOf(errWith(errorWith({}), errorExt))), {
    ...failed,
    ...{ at: '1970-01-01T00:00:00.000Z', ids: [1], url: 'http://shop/a', user: '[object Object]' },
  });
});

test("context is the call's own, and the drop-in's is not known as such", async (t) => {
  const shared = errorWith({ user: 'secret' });
  t.is(summaryOf(errWith(shared, { user: 'ann' })).user, 'ann');
  t.deepEqual(summaryOf(shared).omitted, ['user']);
  const [err] = await dropIn(Promise.reject(shared), { id: 7 });
  t.deepEqual(summaryOf(err).omitted, ['user', 'id']);
});

test('a summary of a summary loses nothing, so a serialiser may make one of every error', async (t) => {
  const cause = errWith(errorWith({ body: { title: 'no', card: 'secret' } }), { step: 2 });
  const err = errWith(errorWith({ token: 'secret', cause }), { user: { id: 7 } });
  const summary = summaryOf(err);
  t.deepEqual(summaryOf(summary), summary);
  t.not(summaryOf(summary).user, summary.user);

  const stream = new PassThrough();
  const log = pino({ serializers: { err: summaryOf } }, stream);
  await to(Promise.reject(err), { log });
  log.error(err);
  for (const line of String(stream.read()).trim().split('\n')) {
    t.like(JSON.parse(line).err, { user: { id: 7 }, cause: { step: 2 }, omitted: ['token'] });
    t.notRegex(line, /secret/);
  }
});

test('it takes any value', (t) => {
  t.like(summaryOf('late'), { message: 'late' });
  t.like(summaryOf({ code: 'E_SESSION', token: 'secret' }), {
    code: 'E_SESSION',
    omitted: ['token'],
  });
  const trap = throwing(new Error('trap'));
  const hostile = Object.getOwnPropertyNames(Reflect).map((name) => [
    name,
    new Proxy(new Error(), { [name]: trap }),
  ]);
  const blank = ['blank', errorWith({ name: 1, message: {}, stack: null })];
  const classless = [
    'classless',
    Object.create(Object.create(Error.prototype, { constructor: {} })),
  ];
  const anonymous = ['anonymous', new (class extends Error {})()];
  for (const [name, value] of [...oddReasons(), ...hostile, blank, classless, anonymous]) {
    for (const summary of [
      summaryOf(value),
      summaryOf(errWith(errorWith({ data: value }), { value })),
    ]) {
      const texts = [summary.name, summary.message, summary.stack, JSON.stringify(summary)];
      t.true(types.isNativeError(summary) && texts.every((text) => typeof text === 'string'), name);
    }
  }
});

test('it does not keep the original alive', async (t) => {
  const program = `
    import { setImmediate } from 'node:timers/promises';
    import { summaryOf } from 'await-bounce';
    function make() {
      const response = { status: 500 };
      const original = Object.assign(new Error('no', { cause: new Error('why') }), { response });
      return [summaryOf(original), ...[original, original.cause, response].map((held) => new WeakRef(held))];
    }
    const [summary, ...refs] = make();
    await setImmediate();
    gc();
    console.log(summary.cause.message, refs.filter((ref) => ref.deref()).length);`;
  for (const flags of [[], ['--frozen-intrinsics']]) {
    const args = [...flags, '--expose-gc', '--input-type=module', '-e', program];
    t.is((await run('node', args, { cwd: root })).stdout, 'why 0\n');
  }
});
