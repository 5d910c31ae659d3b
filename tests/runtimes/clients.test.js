import test from 'ava';
import { buildsOf } from './builds.js';
import { nodeOfVersion } from './installed.js';
import { addresses, lend, node26, project, tearDown } from './setup.js';

const lost = Object.fromEntries(
  ['refused', 'reset', 'hangup', 'cut', 'cutChunked', 'cutClosing', 'cutByReset'].map((failure) => [
    failure,
    'network',
  ]),
);
const blamed = [true, false];
const stopped = {
  abort: 'abort',
  bySignal: blamed,
  bySignalWithReason: blamed,
  byDeadline: blamed,
};
const usual = { ...lost, ...stopped, deadline: 'timeout' };
const timedOut = (names) => ({ timeout: names, bodyTimeout: names });
const without = (answers, ...failures) =>
  Object.fromEntries(Object.entries(answers).filter(([failure]) => !failures.includes(failure)));

// What each client is asked, and the right answers. A client that drops the signal's reason makes
// a deadline look like any abort.
const clients = {
  fetch: usual,
  'node:http': { ...usual, deadline: 'abort,timeout' },
  'node:net': { ...stopped, refused: 'network', reset: 'network', deadline: 'abort,timeout' },
  undici: { ...usual, ...timedOut('timeout') },
  'undici as fetch': { ...usual, ...timedOut('network,timeout') },
  axios: { ...usual, ...timedOut('network,timeout'), deadline: 'abort', status: 'other' },
  'axios over fetch': {
    ...usual,
    ...timedOut('network,timeout'),
    deadline: 'abort',
    status: 'other',
  },
  // It does not notice a body that is shorter than its Content-Length.
  'node-fetch2': {
    ...without(usual, 'cut', 'cutClosing'),
    ...timedOut('timeout'),
    deadline: 'abort',
  },
  'node-fetch': { ...usual, deadline: 'abort' },
  got: { ...usual, ...timedOut('network,timeout'), status: 'other' },
  ky: { ...usual, timeout: 'timeout', status: 'other' },
  ofetch: { ...usual, timeout: 'timeout', status: 'other' },
  superagent: { ...usual, ...timedOut('network,timeout'), deadline: 'abort', status: 'other' },
};
const needingNode22 = {
  undici8: clients.undici,
  got16: { ...clients.got, deadline: 'network,timeout' },
  ky2: { ...clients.ky, bodyTimeout: 'timeout' },
};

await project.link('axios');
await lend('undici', 'node-fetch', 'node-fetch2', 'got', 'ky', 'ofetch', 'superagent');
await lend(...Object.keys(needingNode22));

const all = { ...clients, ...needingNode22 };
const { source, bundled, minified } = await buildsOf('clients.js');
test.after.always(tearDown);

for (const [how, node, file, expected] of [
  ['on node20', nodeOfVersion(20), source, clients],
  ['on node26', node26, source, all],
  ['in a bundle', node26, bundled, all],
  ['in a minified bundle', node26, minified, all],
]) {
  test.serial(`every client's failures are sorted ${how}`, async (t) => {
    const asked = Object.entries(expected).map(([name, answers]) => [name, Object.keys(answers)]);
    const task = JSON.stringify({ ...addresses, clients: Object.fromEntries(asked) });
    const { stdout } = await project.run(node, [file, task], {
      timeout: 40_000,
    });
    t.deepEqual(JSON.parse(stdout), expected);
  });
}
