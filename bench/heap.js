// Prints the bytes that one contender holds for a call whose operation is still pending.

import { contenders } from './contenders.js';

const [name, count] = process.argv.slice(2);
const { wrap } = await contenders[name]();
const operations = Array.from({ length: Number(count) }, () => new Promise(() => {}));
const calls = operations.slice();

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
const before = heap();
for (let i = 0; i < calls.length; i++) calls[i] = wrap(operations[i]);
const after = heap();

// Both lists are used after the second reading, so neither was collected before it.
console.log((after - before) / Math.min(calls.length, operations.length));
