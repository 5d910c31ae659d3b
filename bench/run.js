// Prints every figure of docs/performance.md. With --quick it only shows that it runs, and with
// --only=text it times just the works and features that have the text in their names.

import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { checkCalls } from './compile.js';
import { builds, contenders } from './contenders.js';
import { features } from './features.js';
import { growth } from './growth.js';
import { bodies, lintCalls } from './lint.js';
import { slowestMask, slowestMessage } from './long-messages.js';
import { bundleSize } from './size.js';
import { startServers } from './start-up.js';
import { works } from './works.js';

const { processes, rounds, calls, soak, compiled, linted, lengths } = process.argv.includes(
  '--quick',
)
  ? {
      processes: 1,
      rounds: 1,
      calls: 100,
      soak: [100, 1000],
      compiled: [5, 50],
      linted: [5],
      lengths: [300],
    }
  : {
      processes: 5,
      rounds: 20,
      calls: 100_000,
      soak: [1e6, 1e7],
      compiled: [100, 1000],
      linted: [250, 1000, 4000],
      lengths: [30_000, 300_000],
    };

const cwd = import.meta.dirname;
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { cwd }));
const round = (number, digits) => Number(number.toFixed(digits));
const bestOf = (count, measure) => Math.min(...Array.from({ length: count }, measure));

function print(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

/** Prints figures, which are by name, with their ratios to those of `baselines`. */
function compare(title, unit, figures, ...baselines) {
  const rows = Object.entries(figures).map(([name, figure]) => {
    const ratios = baselines.map((base) => [`÷ ${base}`, round(figure / figures[base], 2)]);
    return [name, { [unit]: round(figure, 1), ...Object.fromEntries(ratios) }];
  });
  print(title, Object.fromEntries(rows));
}

/** The next message of a timer. One that dies ends the benchmark. */
const reply = async (timer) => (await once(timer, 'message'))[0];

function startTimer(work, name) {
  return fork('timer.js', [work, name], { cwd }).on('exit', (code) => {
    if (code !== 0) throw new Error(`${name} failed at "${work}"`);
  });
}

/** Processes differ, and so do moments. So each contender gets several, and they take turns. */
async function bestTimes(work, names) {
  const best = Object.fromEntries(names.map((name) => [name, Infinity]));
  for (let generation = 0; generation < processes; generation++) {
    const timers = names.map((name) => startTimer(work, name));
    await Promise.all(timers.map(reply));
    for (let turn = 0; turn < rounds; turn++) {
      for (const [index, name] of names.entries()) {
        timers[index].send(calls);
        best[name] = Math.min(best[name], await reply(timers[index]));
      }
    }
    for (const timer of timers) timer.disconnect();
  }
  return best;
}

const byName = (names, measure) => Object.fromEntries(names.map((name) => [name, measure(name)]));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);

const only = process.argv
  .find((argument) => argument.startsWith('--only='))
  ?.slice('--only='.length);
const chosen = (table) => Object.entries(table).filter(([work]) => work.includes(only ?? ''));

for (const [work, { contenders, baselines }] of chosen(works)) {
  compare(work, 'ns', await bestTimes(work, contenders), ...baselines);
}

const featureRows = {};
for (const [
  work,
  {
    contenders,
    baselines: [peer],
  },
] of chosen(features)) {
  const times = await bestTimes(work, contenders);
  const show = (name) =>
    `${round(times[name], 0)}${peer ? ` (${round(times[name] / times[peer], 2)})` : ''}`;
  featureRows[work] = {
    ...byName(Object.keys(builds), show),
    ...(peer && { peer: `${peer}, ${round(times[peer], 0)}` }),
  };
}
print('features, in ns, with the ratio to the peer', featureRows);
if (only !== undefined) process.exit();

print(
  'growth, in µs',
  (await growth(rounds * 5)).map(({ name, size, small, large }) => ({
    ...{ name, size, µs: round(small, 1) },
    ...{ 'at ten times the size': round(large, 1), ratio: round(large / small, 1) },
  })),
);

print(
  'the slowest message, in ms',
  lengths.map((length) => ({
    length,
    'four names': round(slowestMessage(length), 2),
    summaryOf: round(slowestMask(length), 2),
  })),
);

// A bare `try` holds the frame of the function that awaits, which the others need as well.
const wrappers = Object.keys(contenders).filter((name) => name !== 'bare try/catch');
const heapOf = (name) => node('--expose-gc', 'heap.js', name, calls);
compare('heap per pending call', 'bytes', byName(wrappers, heapOf), 'await-to-js');

const entries = ['await-bounce', 'await-bounce/await-to-js'];
const packages = [...entries, 'await-to-js', 'uffbasse', 'es-toolkit/util', 'try', 'neverthrow'];
const load = (name) => `const start = performance.now();
  await import('${name}');
  console.log(performance.now() - start);`;
const loadTime = (name) => bestOf(rounds, () => node('--input-type=module', '-e', load(name)));
compare('load time', 'ms', byName(packages, loadTime), 'await-to-js');

const imports = [...entries.map((entry) => [entry, 'default']), ['await-bounce', 'strict']];
const sizeOf = async ([entry, name]) => ({ entry, name, bytes: await bundleSize(entry, name) });
print('browser bundle', await Promise.all(imports.map(sizeOf)));

print('server bundle', startServers(rounds));

const checks = compiled.map((count) => {
  const runs = Array.from({ length: processes }, () => checkCalls(count));
  return { calls: count, ...runs[0], ms: round(Math.min(...runs.map(({ ms }) => ms)), 0) };
});
print('type check', checks);

const lints = Object.keys(bodies).flatMap((body) =>
  linted.map((count) => {
    const ms = lintCalls(body, count, processes);
    const ratio = round(ms.with / ms.without, 2);
    return { body, calls: count, 'no rule': round(ms.without, 0), ms: round(ms.with, 0), ratio };
  }),
);
print('lint', lints);

const soaked = node('--expose-gc', '--max-old-space-size=32', 'soak.js', ...soak);
print(
  'mixed calls under a heap cap of 32 MB',
  soaked.map(({ calls, ns, heap }) => ({ calls, ns: round(ns, 0), MB: round(heap / 1e6, 2) })),
);
