import test from 'ava';
import to, { strict } from '../src/index.js';
import { captureConsole, readMissingFile, reasonOf, throwing } from './helpers/failures.js';
import { startServer } from './helpers/server.js';

const { refused, close } = await startServer();
test.after.always(close);

class Conflict extends Error {}

const reasons = {
  conflict: () => new Conflict('taken'),
  other: () => new Error('everyday'),
  bug: () => new TypeError('x is not a function'),
};

/** What becomes of a conflict, another everyday failure and a bug. */
async function fatesOf(call, options) {
  const fates = [];
  for (const make of Object.values(reasons)) {
    const reason = make();
    const logged = [];
    const given = { ...options, log: (err) => logged.push(err) };
    const fate = await call(throwing(reason), given).then(
      ([err, result]) => (err === reason ? 'returned' : `${err} and ${JSON.stringify(result)}`),
      (thrown) => thrown === reason && 'thrown',
    );
    fates.push([fate, ...logged.map((err) => err === reason && 'logged')].join(', '));
  }
  return fates;
}

const callers = {
  'strict(promise)': (fn, options) => strict((async () => fn())(), options),
  'strict.sync': async (fn, options) => strict.sync(fn, options),
  'an instance': (fn, options) => strict.create(options)(fn),
  'a call on an instance': (fn, options) => strict.create({}).create()(fn, options),
};

const replaced = (result) => `null and ${result}, logged`;
const table = [
  [{}, ['returned', 'returned', 'thrown']],
  [{ is: Conflict }, ['returned', 'thrown', 'thrown']],
  [{ defaults: [] }, [replaced('[]'), replaced('[]'), 'thrown']],
  [{ is: Conflict, defaults: [] }, ['returned', replaced('[]'), 'thrown']],
  [{ defaults: null, rethrow: [] }, [replaced('null'), replaced('null'), replaced('null')]],
  [{ defaults: false }, [replaced('false'), replaced('false'), 'thrown']],
  [{ is: undefined, rethrow: undefined }, ['returned', 'returned', 'thrown']],
  [{ defaults: undefined }, ['returned, logged', 'returned, logged', 'thrown']],
  [{ defaults: undefined, is: undefined, rethrow: [] }, Array(3).fill('returned, logged')],
  [{ defaults: undefined, is: Conflict }, ['returned', 'thrown', 'thrown']],
  [{ defaults: undefined, is: 'any' }, ['returned', 'returned', 'thrown']],
  [{ rethrow: Conflict }, ['thrown', 'returned', 'thrown']],
  [{ rethrow: [Conflict], defaults: 0 }, ['thrown', replaced('0'), 'thrown']],
  [{ rethrow: AbortSignal.abort(), defaults: [] }, [replaced('[]'), replaced('[]'), 'thrown']],
  [{ rethrow: 'unmatched' }, ['returned', 'returned', 'returned']],
  [{ is: [] }, ['thrown', 'thrown', 'thrown']],
  [{ is: 'any' }, ['returned', 'returned', 'thrown']],
  [{ rethrow: [] }, ['returned', 'returned', 'returned']],
  [{ is: Conflict, rethrow: [] }, ['returned', 'thrown', 'thrown']],
  [{ is: Conflict, rethrow: 'unmatched', defaults: 0 }, ['returned', 'thrown', 'thrown']],
];

for (const [name, call] of Object.entries(callers)) {
  test(`${name} replaces a failure only if it has defaults`, async (t) => {
    for (const [options, fates] of table) t.deepEqual(await fatesOf(call, options), fates);
  });

  test(`${name} gives the value of a success`, async (t) => {
    for (const [options] of table) t.deepEqual(await call(() => 0, options), [null, 0]);
  });
}

test.serial('with no options a missing file comes back, and nothing is logged', async (t) => {
  const logged = captureConsole(t);
  t.like(await strict(readMissingFile()), [{ code: 'ENOENT' }, undefined]);
  t.is((await reasonOf(strict(() => null.field))).name, 'TypeError');
  t.deepEqual(logged, []);

  t.deepEqual(await strict(readMissingFile(), { defaults: null }), [null, null]);
  t.like(logged, [[{ code: 'ENOENT' }]]);
});

test('a failed fetch and bad JSON are system errors, but no bugs', async (t) => {
  const operations = {
    'fetch failed': () => fetch(refused),
    'Unexpected end of JSON input': () => JSON.parse(''),
  };
  for (const [message, operation] of Object.entries(operations)) {
    t.like(await strict(operation), [{ message }, undefined]);

    const logged = [];
    const log = (err) => logged.push(err.message);
    t.deepEqual([await strict(operation, { defaults: 0, log }), logged], [[null, 0], [message]]);
  }
});

test('is and defaults count whether the call or the instance has them', async (t) => {
  const both = ['returned', replaced('0'), 'thrown'];
  t.deepEqual(await fatesOf(strict.create({ is: Conflict }), { defaults: 0 }), both);
  t.deepEqual(await fatesOf(strict.create({ defaults: 0 }), { is: Conflict }), both);
  t.deepEqual(await fatesOf(strict.create({ defaults: 0 }), { defaults: undefined }), [
    replaced('0'),
    replaced('0'),
    'thrown',
  ]);
});

test('a default that is undefined counts whether the call or the instance has the key', async (t) => {
  const logged = ['returned, logged', 'returned, logged', 'thrown'];
  t.deepEqual(await fatesOf(strict.create({ defaults: undefined }).create({}), {}), logged);
  t.deepEqual(await fatesOf(strict.create({ is: 'any' }), { defaults: undefined }), [
    'returned',
    'returned',
    'thrown',
  ]);
  t.like(await strict(readMissingFile, { defaults: undefined, log: null }), [{ code: 'ENOENT' }]);
});

test('what is both returned and logged is one error, with its context', async (t) => {
  const logged = [];
  const options = { defaults: undefined, errorExt: { id: 7 }, log: (err) => logged.push(err) };
  const [err] = await strict(throwing('text'), options);
  t.deepEqual([err.id, logged.length, logged[0] === err], [7, 1, true]);
});

test("a call's rethrow replaces its instance's, but not the rule for bugs", async (t) => {
  t.deepEqual(await fatesOf(strict.create({ rethrow: [] }), { rethrow: Conflict }), [
    'thrown',
    'returned',
    'thrown',
  ]);
  t.deepEqual(
    await fatesOf(strict.create({ rethrow: Conflict }), { rethrow: [] }),
    Array(3).fill('returned'),
  );
  t.deepEqual(await fatesOf(strict.create({ rethrow: Conflict }), { rethrow: 'abort' }), [
    'returned',
    'returned',
    'thrown',
  ]);
});

test('the default `to` has no rule for bugs, and logs nothing that it returns', async (t) => {
  t.deepEqual(await fatesOf(to, { rethrow: Conflict, defaults: undefined }), [
    'thrown',
    replaced('undefined'),
    'returned',
  ]);
});

test('what is misses is thrown without context', async (t) => {
  for (const reason of [new Error('everyday'), 'text', undefined]) {
    const options = { is: Conflict, errorExt: { id: 7 } };
    t.is(await reasonOf(strict(throwing(reason), options)), reason);
    t.is(reason?.id, undefined);
  }
});

test('strict is no option, and no member of an instance', async (t) => {
  const message = /unknown option `strict`.*The options are is, defaults, log, errorExt, rethrow\./;
  await t.throwsAsync(to(1, { strict: true }), { message });
  t.throws(() => strict.create({ strict: false }), { message });
  t.deepEqual([Object.keys(to), Object.keys(strict)], Array(2).fill(['sync', 'create']));
});

test('an inherited field named strict changes nothing', async (t) => {
  const options = Object.assign(Object.create({ strict: false }), { is: Conflict });
  t.is((await reasonOf(strict(readMissingFile, options))).code, 'ENOENT');
});
