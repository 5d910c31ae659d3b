import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import dropIn from '../../src/await-to-js.js';
import to, { background, isBug, isError, strict, summaryOf } from '../../src/index.js';
import { captureConsole, PrivateError, throwing } from '../helpers/failures.js';
import * as any from './arbitraries.js';

const { make, operations, runs } = any;

const unhandled = [];
process.on('unhandledRejection', (reason) => unhandled.push(reason));
test.serial.afterEach('no rejection is left unhandled', async (t) => {
  await setImmediate();
  t.is(unhandled.length, 0);
});

const fault = new Error('the logger failed');

/** Whether the console got `err` itself or its summary. */
const isShownAs = (err, shown) =>
  shown === err || isDeepStrictEqual({ ...shown }, { ...summaryOf(err) });

/** Makes a call with real loggers, and reports every place where the failure went. */
async function observe(call, given, consoleCalls) {
  const heard = [];
  const hear = (...args) => void heard.push(args);
  const loggers = {
    function: hear,
    object: { error: hear },
    throwing: (...args) => (hear(...args), throwing(fault)()),
    rejecting: async (...args) => (hear(...args), throwing(fault)()),
  };
  const options = given.log ? { ...given, log: loggers[given.log] } : given;

  let tuple, thrown;
  try {
    tuple = await call(options);
  } catch (reason) {
    thrown = [reason];
  }
  await setImmediate();

  const printed = consoleCalls.splice(0);
  if (!given.log) heard.push(...printed);
  else if (!given.log.endsWith('ing') || heard.length === 0) assert.equal(printed.length, 0);
  else
    assert(
      printed.length === 2 && isShownAs(heard[0][0], printed[0][0]) && printed[1][0] === fault,
    );

  const fates = [
    ...(thrown ? [['rethrown', ...thrown]] : []),
    ...(tuple?.[0] ? [['returned', tuple[0]]] : []),
    ...heard.map((args) => ['logged', ...args]),
  ];
  assert(fates.length < 2, 'more than one fate');
  const [fate = 'silenced', err, ...extra] = fates[0] ?? [];
  assert.equal(extra.length, 0);
  if (tuple) {
    assert.equal(tuple.length, 2);
    assert.equal(tuple[1], fate === 'returned' ? undefined : given.defaults);
    assert(fate === 'returned' || tuple[0] === null);
  }
  return { fate, err };
}

/** The outcome table. What a rule matches is asked through the other door, and on a twin. */
async function expectedFate(recipe, { is = 'system', rethrow = [], log }) {
  const matches = (rule) =>
    background(throwing(make(recipe)), 'rethrow', rule).then(
      () => false,
      () => true,
    );
  if (rethrow !== 'unmatched' && (await matches(rethrow))) return 'rethrown';
  if (await matches(is)) return 'returned';
  if (rethrow === 'unmatched') return 'rethrown';
  return log === null || log === false ? 'silenced' : 'logged';
}

function read(object, key) {
  try {
    return object[key];
  } catch {
    return undefined;
  }
}

/** `err` is the reason, or has it as its cause, or is a copy that answers as it does. */
function assertLeadsTo(err, reason, errorExt = {}) {
  assert(isError(err));
  if (err === reason || (Object.hasOwn(err, 'cause') && Object.is(err.cause, reason))) return;
  // Context may replace the `cause` of an Error that was made from the reason.
  if (Object.hasOwn(errorExt, 'cause') && Object.getPrototypeOf(err) === Error.prototype) return;

  assert(isError(reason));
  assertCopies(err, reason, errorExt);
}

function assertCopies(err, reason, errorExt) {
  assert(Reflect.ownKeys(errorExt).length > 0, 'a copy without need');
  assert.equal(Object.getPrototypeOf(err), Object.getPrototypeOf(reason));
  for (const key of ['message', 'stack', 'cause', 'code', 'id']) {
    if (!Object.hasOwn(errorExt, key)) assert(Object.is(err[key], read(reason, key)), key);
  }
}

test.serial('a failure has exactly one fate, from which its reason can be reached', async (t) => {
  const consoleCalls = captureConsole(t);
  const seen = new Set();
  const property = fc.asyncProperty(
    any.recipe,
    any.options,
    any.operation,
    async (recipe, given, kind) => {
      const reason = make(recipe);
      let started = 0;
      const operation = operations[kind](() => (started++, throwing(reason)()));
      const { fate, err } = await observe((options) => to(operation, options), given, consoleCalls);

      seen.add(fate);
      assert.equal(started, 1);
      assert.equal(fate, await expectedFate(recipe, given));
      if (fate === 'rethrown') assert(Object.is(err, reason));
      else if (fate === 'logged' && [undefined, 'object'].includes(given.log)) {
        const [real] = await to(throwing(reason), { is: 'any', errorExt: given.errorExt });
        assert.equal(summaryOf(err).message, summaryOf(real).message);
      } else if (fate !== 'silenced') assertLeadsTo(err, reason, given.errorExt);
    },
  );
  await fc.assert(property, runs);
  t.deepEqual([...seen].sort(), ['logged', 'rethrown', 'returned', 'silenced']);
});

test.serial('to, to.sync and instances agree', async (t) => {
  const consoleCalls = captureConsole(t);
  const ways = [
    (fn) => (options) => to(fn, options),
    (fn) => (options) => to.sync(fn, options),
    (fn) => (options) => to.create(options)(fn),
    (fn) => (options) => to.create(options).create().sync(fn),
    (fn) =>
      ({ is, errorExt, ...rest }) =>
        to.create({ is, errorExt })(fn, rest),
  ];
  const property = fc.asyncProperty(any.recipe, any.options, async (recipe, given) => {
    const views = [];
    for (const way of ways) {
      const reason = make(recipe);
      const { fate, err } = await observe(way(throwing(reason)), given, consoleCalls);
      const fields = ['name', 'message', 'code', 'id'].map((key) => read(err, key));
      views.push([fate, Object.is(err, reason), ...fields]);
    }
    for (const view of views) assert.deepEqual(view, views[0]);
  });
  await t.notThrowsAsync(fc.assert(property, runs));
});

const without = (options, name) =>
  Object.fromEntries(Object.entries(options).filter(([key]) => key !== name));

const strictWays = [
  (fn) => (options) => strict(fn, options),
  (fn) => (options) => strict.sync(fn, options),
  (fn) => (options) => strict.create(options).create()(fn),
  (fn) => (options) => strict.create(without(options, 'defaults'))(fn, without(options, 'is')),
  (fn) =>
    ({ is, ...rest }) =>
      strict.create(rest).sync(fn, { is }),
];

/** Checks that each way to call `strict` treats a failure as `twin` does, and gives the fates seen. */
async function compareStrict(t, options, twin) {
  const consoleCalls = captureConsole(t);
  const seen = new Set();
  const property = fc.asyncProperty(any.recipe, options, async (recipe, given) => {
    const view = async (way) => {
      const reason = make(recipe);
      const { fate, err } = await observe(way(throwing(reason)), given, consoleCalls);
      seen.add(fate);
      return [fate, Object.is(err, reason)];
    };
    const expected = await view((fn) => (options) => twin(fn, options));
    for (const way of strictWays) assert.deepEqual(await view(way), expected);
  });
  await fc.assert(property, runs);
  return [...seen].sort();
}

/** What `strict` throws: its `rethrow`, and a bug unless a class of the app's or a code names it. */
function rethrowOfStrict(rethrow, is) {
  if (rethrow === 'unmatched' || (rethrow?.length === 0 && Array.isArray(rethrow))) return rethrow;
  const exact = [is].flat().filter((rule) => rule === PrivateError || rule.code !== undefined);
  const unnamedBug = (reason) =>
    isBug(reason) && !to.sync(throwing(reason), { is: exact, log: null })[0];
  return [rethrow ?? [], unnamedBug].flat();
}

test.serial('with no defaults, strict returns or throws every failure', async (t) => {
  const options = any.options.map((given) => without(given, 'defaults'));
  const twin = async (fn, { is = 'any', rethrow, ...rest }) => {
    const tuple = await to(fn, { ...rest, is, rethrow: rethrowOfStrict(rethrow, is), log: null });
    return tuple[0] ? tuple : fn();
  };
  t.deepEqual(await compareStrict(t, options, twin), ['rethrown', 'returned']);
});

test.serial('with defaults, strict is `to` with is: [] and a rethrow of bugs', async (t) => {
  const options = any.options.map((given) => ({ ...given, defaults: given.defaults ?? null }));
  const twin = (fn, { is = [], rethrow, ...rest }) =>
    to(fn, { ...rest, is, rethrow: rethrowOfStrict(rethrow, is) });
  const fates = await compareStrict(t, options, twin);
  t.deepEqual(fates, ['logged', 'rethrown', 'returned', 'silenced']);
});

test.serial('a success is untouched, and its operation runs once', async (t) => {
  const consoleCalls = captureConsole(t);
  const property = fc.asyncProperty(
    any.recipe,
    any.options,
    any.operation,
    async (recipe, given, kind) => {
      // Any promise reads `then` from its value. Every other touch is ours.
      const touches = [];
      const record = (_handler, trap) => (_target, key) =>
        void (key === 'then' || touches.push(trap));
      const value = recipe.base ? new Proxy({}, new Proxy({}, { get: record })) : make(recipe);
      const options = { ...given, log: () => touches.push('log') };

      let started = 0;
      const end = () => (started++, value);
      const tuples = [await to(operations[kind](end), options), to.sync(end, options)];
      for (const tuple of tuples)
        assert(tuple.length === 2 && tuple[0] === null && Object.is(tuple[1], value));
      assert.deepEqual([started, touches, consoleCalls], [2, [], []]);
    },
  );
  await t.notThrowsAsync(fc.assert(property, runs));
});

test.serial('the drop-in returns every failure, truthy', async (t) => {
  const property = fc.asyncProperty(
    any.recipe,
    any.context,
    any.operation,
    async (recipe, context, kind) => {
      fc.pre(!kind.endsWith('function'));
      const reason = make(recipe);
      let started = 0;
      const operation = operations[kind](() => (started++, throwing(reason)()));
      const [err, value] = await dropIn(operation, context);
      assert(err && value === undefined && started === 1);
      if (err === reason) return;
      if (isError(err)) assertLeadsTo(err, reason, context);
      else assertCopies(err, reason, context);
    },
  );
  await t.notThrowsAsync(fc.assert(property, runs));
});
