import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import to from '../src/index.js';
import { captureConsole, reasonOf, throwing } from './helpers/failures.js';

const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });
const cyclic = { list: [] };
cyclic.list.push(cyclic);

const names = 'system, boom, network, bug, abort, timeout, any';
const rule = `a rule name (${names}), a class, a predicate, a plain object such as { code: 'ENOENT' }, an AbortSignal or a flat array of these`;
const logger = 'a function, an object with an error method, null or false';
const shallow = 'a rule that is not cyclic or nested over 16 deep';
const alone =
  "`rethrow` has 'unmatched' in an array. It stands alone, and already throws all that `is` misses";
const unknown = (key, got) =>
  `unknown option \`${key}\`; got ${got}. The options are is, defaults, log, errorExt, rethrow. ` +
  'Context for the error goes in `errorExt`';

const table = [
  [{ userId: 7 }, unknown('userId', 7)],
  [{ log: null, defualts: undefined }, unknown('defualts', undefined)],
  ['system', "`options` must be an object; got 'system'"],
  [false, '`options` must be an object; got false'],
  [[TypeError], '`options` must be an object; got [object Array]'],
  [TypeError, '`options` must be an object; got [object Function]'],
  [{ is: 'netwrok' }, `\`is\` must be ${rule}; got 'netwrok'`],
  [{ is: 'toString' }, `\`is\` must be ${rule}; got 'toString'`],
  [{ is: 'unmatched' }, `\`is\` must be ${rule}; got 'unmatched'`],
  [{ is: null }, `\`is\` must be ${rule}; got null`],
  [{ is: Symbol('x') }, `\`is\` must be ${rule}; got Symbol(x)`],
  [{ is: /x/ }, `\`is\` must be ${rule}; got [object RegExp]`],
  [{ is: new Error() }, `\`is\` must be ${rule}; got [object Error]`],
  [{ is: ['any', ['bug']] }, `\`is\` must be ${rule}; got [object Array]`],
  [{ is: new Array(1) }, `\`is\` must be ${rule}; got undefined`],
  [{ rethrow: true }, `\`rethrow\` must be 'unmatched' or ${rule}; got true`],
  [{ rethrow: ['unmatched'] }, alone],
  [{ rethrow: [AbortSignal.abort(), 'unmatched'] }, alone],
  [{ is: nested(17) }, `\`is\` must be ${shallow}; got [object Object]`],
  [{ rethrow: cyclic }, `\`rethrow\` must be ${shallow}; got [object Object]`],
  [{ log: true }, `\`log\` must be ${logger}; got true`],
  [{ log: { error: 'no' } }, `\`log\` must be ${logger}; got [object Object]`],
  [{ errorExt: 'loading' }, "`errorExt` must be an object; got 'loading'"],
  [{ errorExt: null }, '`errorExt` must be an object; got null'],
  [{ errorExt: [1] }, '`errorExt` must be an object; got [object Array]'],
];

test('bad options are a TypeError before anything is started', async (t) => {
  const never = () => t.fail();
  for (const [options, message] of table) {
    const expected = { instanceOf: TypeError, message: `await-bounce: ${message}` };
    await t.throwsAsync(to(never, options), expected);
    await t.throwsAsync(to({ then: never }, options), expected);
    await t.throwsAsync(to(Promise.resolve(), options), expected);
    t.throws(() => to.sync(never, options), expected);
    t.throws(() => to.create(options), expected);
  }
});

test('an object rule may be 16 deep', (t) => {
  t.truthy(to.sync(throwing(nested(16)), { is: nested(16) })[0]);
});

test('options may be inherited, and inherited keys that are none do no harm', async (t) => {
  const options = Object.create({ defaults: 1, log: null, other: true });
  t.deepEqual(await to(Promise.reject(new Error()), options), [null, 1]);
});

test('to.sync points a thenable to await to(…), and does not start it', (t) => {
  const thenable = { then: () => t.fail() };
  for (const fn of [async () => {}, () => thenable, thenable, 7]) {
    t.throws(() => to.sync(fn, { is: 'any' }), {
      instanceOf: TypeError,
      message: /`fn` must be a synchronous function.*await to\(…\)/,
    });
  }
});

test('a rule that throws the reason itself rethrows it untouched', async (t) => {
  for (const reason of [new Error('redirect'), NaN]) {
    for (const option of ['is', 'rethrow']) {
      const options = { [option]: throwing(reason), errorExt: { id: 1 } };
      t.is(await reasonOf(to(throwing(reason), options)), reason);
      t.is(reason.id, undefined);
    }
  }
});

test('a rule that throws something else, or returns a promise, keeps the reason', async (t) => {
  const cause = new Error('in the rule');
  for (const option of ['is', 'rethrow']) {
    const threw = await t.throwsAsync(to(throwing('why'), { [option]: [throwing(cause)] }), {
      instanceOf: TypeError,
      message: `await-bounce: a predicate in \`${option}\` threw`,
    });
    t.is(threw.cause, cause);
    t.is(threw.suppressed, 'why');

    const promised = t.throws(() => to.sync(throwing('why'), { [option]: async () => false }), {
      instanceOf: TypeError,
      message: new RegExp(`\`${option}\` returned a promise`),
    });
    t.is(promised.suppressed, 'why');
  }
});

test.serial('the failure of a promise that a misuse orphans goes to the console', async (t) => {
  const logged = captureConsole(t);
  await t.throwsAsync(to(Promise.reject('operation'), { userId: 7 }));
  t.throws(() => to.sync(() => Promise.reject('sync')));
  await t.throwsAsync(to(throwing('why'), { is: () => Promise.reject('rule') }));
  await setImmediate();
  t.deepEqual(logged.flat().map(String), ['Error: operation', 'Error: sync', 'Error: rule']);
});
