// Prints time per call and live heap after each of some runs of mixed calls, under a heap cap.

import { equal } from 'node:assert/strict';
import to, { background } from 'await-bounce';
import dropIn from 'await-bounce/await-to-js';
import { failing } from './failures.js';

const bug = failing(new TypeError('bug'));
const missing = failing(Object.assign(new Error('missing'), { code: 'ENOENT' }));
const text = failing('text');
const instance = to.create({ is: 'any', errorExt: { app: 'shop' } });

let logged = 0;
const log = () => logged++;
const mix = [
  (id) => to(Promise.resolve(id)),
  (id) => to.sync(() => id),
  (id) => to.create({ defaults: id })(id),
  () => to(bug),
  () => to(missing, { is: [RangeError, { code: 'ENOENT' }] }),
  (id) => to(missing, { defaults: id, log }),
  () => to(bug, { rethrow: 'bug' }).catch(() => {}),
  (id) => instance(id % 20 < 10 ? text : bug, { errorExt: { id } }),
  (id) => dropIn(missing(), { id }),
  () => background(missing),
];

const rows = [];
for (const calls of process.argv.slice(2).map(Number)) {
  logged = 0;
  const start = performance.now();
  for (let id = 0; id < calls; id++) await mix[id % mix.length](id);
  const ns = ((performance.now() - start) * 1e6) / calls;
  equal(logged, calls / mix.length);
  globalThis.gc();
  rows.push({ calls, ns, heap: process.memoryUsage().heapUsed });
}
console.log(JSON.stringify(rows));
