import assert from 'node:assert';
import test from 'ava';
import Boom from '@hapi/boom';
import Bounce from '@hapi/bounce';
import uffbasse from 'uffbasse';
import to, { summaryOf } from '../../src/index.js';
import { captureConsole, foreign, readMissingFile } from '../helpers/failures.js';
import { reasonOf, throwing } from '../helpers/failures.js';

const errors = [
  new Error(),
  new TypeError(),
  new SyntaxError(),
  new DOMException('stop', 'AbortError'),
  Object.freeze(new RangeError()),
  Boom.notFound(),
  Boom.boomify(new TypeError()),
  await reasonOf(readMissingFile),
  await reasonOf(() => assert.fail()),
];

test.serial('same as uffbasse: every error, under every option', async (t) => {
  const logged = captureConsole(t);
  const log = (...args) => logged.push(['custom', ...args]);
  const variants = [
    undefined,
    {},
    { defaults: [], log },
    { defaults: null, log: null },
    { defaults: 0, log: false, is: undefined },
    { is: Bounce.isBoom },
    { is: Bounce.isError, log },
    { is: (err) => err.code, defaults: log },
  ];
  for (const options of variants) {
    for (const error of errors) {
      for (const settle of ['resolve', 'reject']) {
        const [theirs, ours] = [[], []];
        theirs.push(
          ...(await uffbasse(Promise[settle](error), options)),
          ...logged.splice(0).flat(),
        );
        ours.push(...(await to(Promise[settle](error), options)), ...logged.splice(0).flat());
        t.is(ours.length, theirs.length);
        // The console gets the summary of an error that has more to it.
        const isSummarised = theirs.length === 3 && summaryOf(error).omitted;
        if (isSummarised) t.deepEqual({ ...ours.pop() }, { ...summaryOf(theirs.pop()) });
        for (const [index, item] of theirs.entries()) t.is(ours[index], item);
      }
    }
  }
});

const both = (reason, options) =>
  Promise.all(
    [uffbasse, to].map((wrapper) =>
      wrapper(Promise.reject(reason), options).catch((thrown) => ({ thrown })),
    ),
  );

test('differs: a reason that is no Error becomes the cause of one', async (t) => {
  const [[theirs], [ours]] = await both(0, { is: () => true });
  t.deepEqual([theirs, ours.message, ours.cause], [0, 'Error 0', 0]);
});

test('differs: a system error from another realm is returned', async (t) => {
  const bug = foreign('new TypeError()');
  const [[theirs], [ours]] = await both(bug, { log: null });
  t.true(theirs === null && ours === bug);
});

test.serial('differs: a logger that throws does not reject', async (t) => {
  const logged = captureConsole(t);
  const [reason, fault] = [new Error('first'), new Error('second')];
  const outcomes = await both(reason, { log: throwing(fault), defaults: 0 });
  t.deepEqual(outcomes, [{ thrown: fault }, [null, 0]]);
  t.deepEqual(logged, [[reason], [fault]]);
});

test('differs: a predicate that throws does not lose the reason', async (t) => {
  const [theirs, ours] = await both('reason', { is: throwing('fault') });
  t.deepEqual(
    [theirs.thrown, ours.thrown.cause, ours.thrown.suppressed],
    ['fault', 'fault', 'reason'],
  );
});

test('differs: a class in `is` is not called', async (t) => {
  const reason = new Error();
  const [[theirs], [ours]] = await both(reason, { is: RangeError, log: null });
  t.deepEqual([theirs, ours], [reason, null]);
});

test.serial('differs: an unknown option, or a log such as 0, is a TypeError', async (t) => {
  captureConsole(t);
  for (const options of [{ default: 0, log: null }, { log: 0 }]) {
    const [theirs, ours] = await both(new Error(), options);
    t.deepEqual(theirs, [null, undefined]);
    t.true(ours.thrown instanceof TypeError);
  }
});
