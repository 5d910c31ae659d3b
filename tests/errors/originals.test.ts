import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import test from 'ava';
import dropIn from '../../src/await-to-js.js';
import { causedBy, ignore, strict } from '../../src/index.js';
import { reasonOf, throwing } from '../helpers/failures.js';
import { matches } from '../helpers/matches.js';
import { root, run } from '../helpers/project.js';

const withContext = (reason, errorExt) => strict.sync(throwing(reason), { errorExt })[0];

const copyOf = (reason, more) => withContext(reason, { id: 2, ...more });

test("a cancel is still the signal's after any number of steps have given it context", async (t) => {
  const signal = AbortSignal.abort();
  async function step(id) {
    const [err] = await strict(() => signal.throwIfAborted(), { errorExt: { id } });
    if (err) throw err;
  }
  for (const id of [1, 2, 3]) {
    const [err] = await strict(step(id), { is: signal });
    t.deepEqual([err.id, err === signal.reason], [id, false]);
  }
  t.is((await reasonOf(strict(step(4), { defaults: [], rethrow: signal }))).id, 4);
});

const reasons = {
  'a bare abort': () => undefined,
  'an Error': () => new Error('user left'),
  'a frozen Error': () => Object.freeze(new Error('user left')),
  'a deadline': () => new DOMException('late', 'TimeoutError'),
  'an Error that is itself a copy': () => copyOf(new Error('user left')),
};

for (const [name, make] of Object.entries(reasons)) {
  test(`a copy of ${name} matches its own signal, and no other`, (t) => {
    const [signal, other] = [AbortSignal.abort(make()), AbortSignal.abort(make())];
    copyOf(other.reason);
    const copy = copyOf(signal.reason);
    for (const err of [copy, copyOf(copy), copyOf(signal.reason, { message: 'in step 2' })]) {
      t.not(err, signal.reason);
      const wrapped = new Error('no user', { cause: err });
      const buried = new Error('no page', { cause: wrapped });
      const answers = (rule) => [
        matches(rule, err),
        matches(rule, wrapped),
        causedBy(rule)(buried),
      ];
      t.deepEqual(answers(signal), [true, true, true]);
      t.deepEqual(answers(other), [false, false, false]);
      t.is(ignore(err, signal), undefined);
    }
  });
}

test("a copy of a client's error matches by its cause", async (t) => {
  const [signal, other] = [AbortSignal.abort('user left'), AbortSignal.abort('user left too')];
  const copy = copyOf(await reasonOf(setTimeout(1, 1, { signal })));
  t.deepEqual([matches(signal, copy), matches(other, copy)], [true, false]);
});

test('an original and its other copies match a signal whose reason is one copy', (t) => {
  const original = new Error('gone');
  const signal = AbortSignal.abort(copyOf(original));
  t.deepEqual([matches(signal, original), matches(signal, copyOf(original))], [true, true]);
});

test('neither error gets anything that a logger could print', (t) => {
  const original = new Error('user left');
  const copy = copyOf(original);
  t.deepEqual(Reflect.ownKeys(original).sort(), ['message', 'stack']);
  t.deepEqual(Reflect.ownKeys(copy).sort(), ['id', 'message', 'stack']);
  t.is(inspect(original), original.stack);
  t.is(inspect(copy), `${original.stack} {\n  id: 2\n}`);
});

test('a copy does not keep its original alive, nor an original its copy', async (t) => {
  const program = `
    import { setImmediate } from 'node:timers/promises';
    import { strict } from 'await-bounce';
    // An error holds the functions of its stack, and so whatever they close over.
    Error.stackTraceLimit = 0;
    function pair() {
      const original = Object.assign(new Error('user left'), { id: 1 });
      return [original, strict.sync(() => { throw original; }, { errorExt: { id: 2 } })[0]];
    }
    const pairs = [pair(), pair()];
    const refs = pairs.flat().map((err) => new WeakRef(err));
    pairs[0][0] = pairs[1][1] = null;
    await setImmediate();
    gc();
    console.log(refs.map((ref) => ref.deref()?.id ?? 'gone').join(), pairs.length);`;
  const args = ['--expose-gc', '--input-type=module', '-e', program];
  t.is((await run('node', args, { cwd: root })).stdout, 'gone,2,1,gone 2\n');
});

const loops = {
  strict: 'await strict(rejected, { errorExt: { turn }, is: signal })',
  'strict.sync': 'strict.sync(() => { throw err; }, { errorExt: { turn }, is: signal })',
  'the drop-in': 'await dropIn(rejected, { turn })',
};
for (const [name, call] of Object.entries(loops)) {
  test(`with ${name}, 200,000 copies of copies fit in a heap of 32 MB`, async (t) => {
    const program = `
      import { strict } from 'await-bounce';
      import dropIn from 'await-bounce/await-to-js';
      class Refused extends Error { keys() { return Object.keys(this); } }
      for (let last of [new Error('gone'), new Refused('no')]) {
        const signal = AbortSignal.abort(last);
        for (let turn = 1; turn <= 200_000; turn++) {
          const err = last;
          const rejected = { then: (_, reject) => reject(err) };
          [last] = ${call};
        }
        console.log(last.message, last.turn);
      }`;
    for (const flags of [[], ['--frozen-intrinsics']]) {
      const args = [...flags, '--max-old-space-size=32', '--input-type=module', '-e', program];
      t.is((await run('node', args, { cwd: root })).stdout, 'gone 200000\nno 200000\n');
    }
  });
}

test("the drop-in's copy is no signal's", async (t) => {
  const signal = AbortSignal.abort(Object.freeze(new Error('user left')));
  const [err] = await dropIn(Promise.reject(signal.reason), { id: 1 });
  t.deepEqual([err.id, matches(signal, err)], [1, false]);
});
