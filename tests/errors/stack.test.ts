// The stack of the Error that `to` makes of a reason that is none.

import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import to from '../../src/index.js';
import { throwing } from '../helpers/failures.js';

const firstFrame = (err) => err.stack.slice(String(err).length).split('\n')[1];

const operations = {
  'at once': throwing,
  'after a timer': (reason) => setTimeout(1).then(throwing(reason)),
  'after a tick': (reason) => new Promise((_, reject) => process.nextTick(reject, reason)),
};

for (const [when, failWith] of Object.entries(operations)) {
  test(`it starts at the caller, for a failure ${when}`, async (t) => {
    for (const reason of ['text', { status: 404 }, 'far\n    at main (node:remote:1:1)']) {
      const logged = [];
      await (async function checkout() {
        const [returned] = await to(failWith(reason), { is: 'any' });
        const [[among]] = await Promise.all([to.create({ is: 'any' })(failWith(reason))]);
        await to(failWith(reason), { log: (err) => logged.push(err, returned, among) });
      })();
      t.is(logged.length, 3);
      for (const err of logged) t.regex(firstFrame(err), /^ +at async checkout .*stack\.test/);
    }
  });
}

test('it starts at the caller of to.sync', (t) => {
  function parse() {
    return to.sync(throwing({ name: 'Remote', message: 'no' }), { is: 'any' })[0];
  }
  const err = parse();
  t.regex(err.stack, /^Remote: no\n +at parse .*stack\.test/);
  t.deepEqual(Object.keys(err), ['name', 'message']);
});

test('a stack in another format is left as it is', (t) => {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_err, frames) => frames.map((at) => `${at.getFunctionName()}@`).join();
  const { stack } = to.sync(throwing('text'), { is: 'any' })[0];
  Error.prepareStackTrace = prepareStackTrace;
  t.regex(stack, /^wrap@/);
});

test('it keeps its own frames if nobody awaits the call', async (t) => {
  for (const failWith of Object.values(operations)) {
    const { stack } = await new Promise((done) => {
      to(failWith('cancel'), { is: 'any' }).then(([err]) => setImmediate(done, err));
    });
    t.regex(stack, /^Error: cancel\n +at .*:\d+:\d+/);
  }
});
