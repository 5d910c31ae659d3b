// Failures of Node's own APIs, and mocks of them, whose names the manual warns of.

import { execFile } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import test from 'ava';
import to from '../../src/index.js';
import { reasonOf } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

test("execFile's timeout has no name, but a signal or `killed` matches it", async (t) => {
  const endless = (options) =>
    promisify(execFile)(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)'], options);

  const [killed] = await to(endless({ timeout: 50 }), {
    is: { killed: true },
    rethrow: 'unmatched',
  });
  t.is(namesOf(killed), '');

  const signal = AbortSignal.timeout(50);
  const [late] = await to(endless({ signal }), { is: signal, rethrow: 'unmatched' });
  t.is(namesOf(late), 'abort timeout');
});

test('enqueue after the reader has left is a bug', async (t) => {
  let controller;
  await new ReadableStream({ start: (given) => void (controller = given) }).cancel();
  t.is(namesOf(await reasonOf(() => controller.enqueue('late'))), 'system bug');
});

test("a mock of a failed fetch is 'network' only with the real class and words", (t) => {
  t.is(namesOf(new TypeError('fetch failed')), 'system network');
  t.is(namesOf(new Error('Network Error')), '');
});

test('a pipeline that closes early has one code and no name, whichever side closed', async (t) => {
  for (const side of [0, 1]) {
    const streams = [new PassThrough(), new PassThrough()];
    const piping = pipeline(streams);
    streams[side].destroy();
    const reason = await reasonOf(piping);
    t.deepEqual([reason.code, namesOf(reason)], ['ERR_STREAM_PREMATURE_CLOSE', '']);
  }
});
