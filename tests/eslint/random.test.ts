// A report of a crash must be a crash that happens.

import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';
import baseTo from '../../src/index.js';
import { runs } from '../properties/arbitraries.js';
import { randomBodies, runEveryWay } from './random-programs.js';

const to = baseTo.create({ is: 'any' });
const config = [
  plugin.configs.recommended,
  { rules: { 'await-bounce/check-error': ['error', { globals: ['to'] }] } },
];

/** The first report of a crash in each body that has one. */
function reportedCrashes(bodies) {
  const code = bodies.map((body) => `use(async () => {\n${body}\n});`).join('\n');
  const crashes = new Map();
  for (const { line, column, endColumn, messageId, fatal } of new Linter().verify(code, config)) {
    const body = bodies[(line - 2) / 3];
    if (fatal) throw new SyntaxError(body);
    if (/onlyLogged|reached/.test(messageId) && !crashes.has(body)) {
      crashes.set(body, [column - 1, endColumn - 1]);
    }
  }
  return crashes;
}

/** Whether some run ends in a TypeError, with `undefined` at that place. Unknown if none gets there. */
async function crashesAt(body, [start, end]) {
  const seen = [];
  const watch = (value) => (seen.push(value), value);
  const watched = `${body.slice(0, start)}watch(${body.slice(start, end)})${body.slice(end)}`;

  let verdict = 'unknown';
  for await (const thrown of runEveryWay(watched, { to, watch })) {
    if (seen.includes(undefined) && thrown instanceof TypeError) return 'yes';
    if (seen.splice(0).length > 0) verdict = 'no';
  }
  return verdict;
}

test('each crash that is reported in a random program happens in some run of it', async (t) => {
  const bodies = { yes: [], no: [], unknown: [] };
  for (const [body, place] of reportedCrashes(randomBodies(runs.numRuns, runs.seed))) {
    bodies[await crashesAt(body, place)].push(body);
  }
  t.deepEqual(bodies.no, []);
  t.true(bodies.yes.length > 150, `${bodies.yes.length} crashes`);
  // Tests that contradict each other, or an earlier crash, can make dead code.
  t.true(bodies.unknown.length < bodies.yes.length / 20, bodies.unknown.join('\n'));
});

test('a use that the failure does not reach is found to be no crash', async (t) => {
  const body = 'const [err, user] = await to(load); if (err) return; greet(user.name);';
  const start = body.indexOf('user.name');
  t.is(await crashesAt(body, [start, start + 4]), 'no');
  t.is(await crashesAt(body.replace('return', 'log(0)'), [start, start + 4]), 'yes');
});
