// The process of one contender at one work. Each message asks for a round of that many calls.

import { equal } from 'node:assert/strict';
import { builds, contenders, otherPeers } from './contenders.js';
import { features } from './features.js';
import { works } from './works.js';

const [work, name] = process.argv.slice(2);
const contender = await { ...contenders, ...builds, ...otherPeers }[name]();
const {
  wrap,
  read,
  call,
  prepare,
  each,
  isSync,
  share = 1,
} = { ...contender, ...(works[work] ?? features[work]) };

function unawaited(calls, operation) {
  let sum = 0;
  for (let i = 0; i < calls; i++) sum += read(call(wrap, operation, name));
  return sum;
}

async function wrapped(calls, operation) {
  let sum = 0;
  for (let i = 0; i < calls; i++) sum += read(await call(wrap, operation, name));
  return sum;
}

async function bare(calls, operation) {
  let sum = 0;
  for (let i = 0; i < calls; i++) {
    try {
      sum += await call(wrap, operation, name);
    } catch {
      sum -= 1;
    }
  }
  return sum;
}

const loop = name === 'bare try/catch' ? bare : isSync ? unawaited : wrapped;

process.on('message', async (asked) => {
  const calls = Math.ceil(asked * share);
  const operation = await prepare?.(calls, name);
  const start = performance.now();
  const sum = await loop(calls, operation);
  process.send(((performance.now() - start) * 1e6) / calls);
  equal(sum, (each[name] ?? each) * calls);
});
process.send('ready');
