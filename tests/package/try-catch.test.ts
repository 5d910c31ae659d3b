// The table "From try/catch" of docs/migrating.md. Both sides of each row run as the page has them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { strict as to } from '../../src/index.js';
import { captureConsole, readMissingFile } from '../helpers/failures.js';
import { tableOf } from '../helpers/manual.js';
import { root } from '../helpers/project.js';

const page = readFileSync(join(root, 'docs/migrating.md'), 'utf8');
const rows = tableOf('docs/migrating.md', 'To');
const [, advisedCall] = /write `(const .*?)`/.exec(page);

class Gone extends Error {}
const operations = {
  'a success': async () => 'value',
  'a matching class': () => Promise.reject(new Gone('gone')),
  'a missing file': readMissingFile,
  'another failure': () => Promise.reject(new Error('disk full')),
  'a synchronous throw': () => {
    throw new Gone('gone at once');
  },
  'a corrupt entry': () => JSON.parse('{'),
};
/** The row for a built-in class misses the first, and matches the second. */
const [typo, outOfRange] = [async () => null.field, async () => new Array(-1)];

const AsyncFunction = (async () => {}).constructor;
const summaryOf = (err) => ({ ...err, message: err.message, type: err.constructor });

/** What a program returns or throws, and what it logs. */
async function outcomeOf(body, load, logged) {
  const program = AsyncFunction('to', 'load', 'Gone', 'handle', 'id', body);
  const end = await program(to, load, Gone, summaryOf, 7).then(
    (returned) => ({ returned }),
    (thrown) => ({ thrown: summaryOf(thrown) }),
  );
  return { ...end, logged: logged.splice(0).map(([err]) => summaryOf(err)) };
}

test('the table has its seven rows', (t) => {
  t.is(rows.length, 7);
});

for (const [job, block, options, after, differs] of rows) {
  test.serial(`${job}: the call does what the catch block did`, async (t) => {
    const logged = captureConsole(t);
    const before = `try { return await load(); } catch (err) { ${block} }`;
    const call = `${advisedCall.replace('options', options)}; ${after}; return res;`;

    for (const bug of [typo, outOfRange]) {
      const differences = [];
      for (const [name, load] of Object.entries({ ...operations, 'a bug': bug })) {
        const [was, is] = [
          await outcomeOf(before, load, logged),
          await outcomeOf(call, load, logged),
        ];
        if (!isDeepStrictEqual(was, is))
          differences.push(`${name} is ${is.thrown ? 'thrown' : 'not'}`);
      }
      t.is(differences.join() || 'no', differs);
    }
  });
}

test('a built-in class needs its rethrow, and a class that extends it does not', async (t) => {
  class TooMany extends RangeError {}
  await t.throwsAsync(to(outOfRange, { is: RangeError }), { name: 'RangeError' });
  t.true((await to(Promise.reject(new TooMany()), { is: TooMany }))[0] instanceof TooMany);
});

test('beside a rule for ENOENT, every failure but a missing file gets the default', async (t) => {
  const options = { is: { code: 'ENOENT' }, defaults: 'default', log: null };
  t.like(await to(readMissingFile, options), [{ code: 'ENOENT' }, undefined]);
  t.deepEqual(await to(operations['another failure'], options), [null, 'default']);
});
