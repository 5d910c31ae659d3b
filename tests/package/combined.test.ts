// Readers copy the instance for an app, and then follow the other pages. So each set of options in the
// manual runs on that instance, and on the main entry's `to`, with an ordinary failure and with a bug.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { lines } from '../helpers/lines.js';
import { exampleWith, pages } from '../helpers/manual.js';
import { createProject, root } from '../helpers/project.js';

/** By what their pages say of an ordinary failure and of a bug, the sets that do so on any `to`. */
const onAny = {
  'returned thrown': `
    { is: 'any', rethrow: 'bug' }
    { is: 'any', rethrow: 'bug', errorExt: { id } }
    { is: 'any', rethrow: ['bug', Response] }`,
  'returned returned': `
    { is: 'any' }
    { is: 'any', errorExt: context }
    { is: 'any', errorExt: { attempt } }
    { is: 'any', errorExt: { id } }
    { is: 'any', errorExt: { id: 1, page: 'home' } }
    { is: 'any', errorExt: { id: 2 } }
    { is: 'any', errorExt: { order } }
    { is: Error }
    { is: isError }`,
  'thrown thrown': `
    { is: Conflict, rethrow: 'unmatched' }
    { is: Gone, rethrow: 'unmatched' }
    { is: [HttpError, 'network', SyntaxError], rethrow: 'unmatched' }
    { is: [cutOff, 'network'], rethrow: 'unmatched' }
    { is: causedBy({ code: 'ENOENT' }), rethrow: 'unmatched' }
    { is: deadline, rethrow: 'unmatched' }
    { is: isApiError, rethrow: 'unmatched' }
    { is: isAxiosError<Body>, rethrow: 'unmatched' }
    { is: outage, rethrow: 'unmatched' }
    { is: { code: 'ENOENT' }, rethrow: 'unmatched' }`,
  // For a library that throws a TypeError for bad data.
  'thrown returned': `{ is: TypeError, rethrow: 'unmatched' }`,
  'logged thrown': `
    { is: [], rethrow: 'bug', defaults: [] }
    { is: [], rethrow: 'bug', defaults: fallback }
    { is: [], rethrow: 'bug', defaults: guest }
    { is: [], rethrow: ['bug', cancel], defaults: [] }`,
  'dropped thrown': `{ is: [], rethrow: 'bug', log: null }`,
  'logged logged': `
    { is: [], rethrow: [] }
    { is: [], rethrow: [], errorExt: { order } }`,
};

/** What eslint.md shows as a mistake. */
const mistake = '{ is: isDuplicate, rethrow: signal }';

/**
 * The sets that leave `is` or `rethrow` to the instance. Their pages describe the main entry's `to`,
 * or that one option. On the instance, the first recipe promises that no failure looks like success.
 */
const onInstance = {
  'returned thrown': `
    { defaults: '' }
    { defaults: null }
    { errorExt: { id: 7 } }
    { rethrow: 'bug' }
    { rethrow: 'unmatched' }
    { rethrow: ['bug', Prisma.PrismaClientValidationError] }
    { rethrow: [] }`,
  'thrown thrown': `
    { is: 'network' }
    { is: Response }
    { is: SyntaxError }
    { is: [NotFound, Denied] }
    { is: [] }
    { is: isAxiosError }
    { is: { code: 'ENOENT' }, defaults }`,
};

/** The pages teach these rules for `rethrow` in words. */
const inWords = ['{ rethrow: signal }', '{ rethrow: Response }', "{ rethrow: causedBy('bug') }"];

const rowsOf = (table) =>
  Object.entries(table).flatMap(([fates, sets]) => lines(sets).map((set) => [set, fates]));

/** Each object of options but those of `create`, and each option that stands alone as inline code. */
function setsIn(page) {
  const text = readFileSync(join(root, page), 'utf8');
  const objects = /(?<!create\(){\s+(is|rethrow|defaults|log|errorExt):([^{}]|{[^{}]*})*}/g;
  const alone = [...text.matchAll(/`((is|rethrow|defaults): [^`]*)`/g)];
  return [...(text.match(objects) ?? []), ...alone.map(([, option]) => `{ ${option} }`)];
}

const scope = `
  import { causedBy, isError } from 'await-bounce';
  import { isAxiosError } from 'axios';
  class Conflict extends Error {}
  const [Gone, HttpError, NotFound, Denied] = Array(4).fill(Conflict);
  const Prisma = { PrismaClientValidationError: Conflict };
  const [isApiError, isDuplicate] = Array(2).fill((reason) => reason instanceof Conflict);
  const [cancel, deadline, signal] = Array(3).fill(new AbortController().signal);
  const [cutOff, outage, context] = Array(3).fill({ code: 'EOTHER' });
  const [attempt, defaults, fallback, guest, id, order] = Array(6).fill(7);

  async function fateOf(to, operation, options) {
    let fate = 'dropped';
    console.error = () => (fate = 'logged');
    return to(operation, options).then(([err]) => (err ? 'returned' : fate), () => 'thrown');
  }
  const fatesOf = async (to, options) =>
    (await fateOf(to, () => Promise.reject(new Error('disk full')), options)) + ' ' +
    (await fateOf(to, async () => null.field, options));`;

const project = await createProject();
test.after.always(project.remove);
test.before(async () => {
  await project.installTarball();
  await project.link('axios', 'pino', 'tsx');
});

/** Rows like those of `rowsOf`, as they come out on `callee` after this example. */
async function outcomesOn(example, callee, sets) {
  const calls = sets.map((set) => `await fatesOf(${callee}, ${set})`);
  await project.write('main.ts', `${example} ${scope} console.log(JSON.stringify([${calls}]));`);
  const { stdout } = await project.run('node', ['--import=tsx', 'main.ts']);
  const fates = JSON.parse(stdout.trimEnd().split('\n').at(-1));
  return sets.map((set, index) => [set, fates[index]]);
}
const setsOf = (rows) => rows.map(([set]) => set);

test('the tables above have each set of options in the manual, and no other', (t) => {
  // The options in performance.md are what was measured, and no advice.
  const found = pages.filter((page) => !page.includes('performance')).flatMap(setsIn);
  const known = [...setsOf([...rowsOf(onAny), ...rowsOf(onInstance)]), mistake];
  t.deepEqual([...new Set(found)].sort(), known.sort());
});

test.serial("each set does on the main entry's to what its page says", async (t) => {
  const rows = rowsOf(onAny);
  t.deepEqual(await outcomesOn(exampleWith('log: pino()'), 'baseTo', setsOf(rows)), rows);
});

for (const [page, text] of [
  ['recipes.md', 'log: pino()'],
  ['migrating.md', "Promise.reject('cancel')"],
]) {
  test.serial(`so it does on the instance of ${page}`, async (t) => {
    const rows = [
      ...rowsOf(onAny),
      ...rowsOf(onInstance),
      ...inWords.map((set) => [set, 'returned thrown']),
      [mistake, 'logged logged'],
    ];
    t.deepEqual(await outcomesOn(exampleWith(text), 'to', setsOf(rows)), rows);
  });
}

test('examples/shop.js has the same instance', (t) => {
  const [options] = /^ {2}is: .*?rethrow: .*?\n/ms.exec(exampleWith('log: pino()'));
  t.true(readFileSync(join(root, 'examples/shop.js'), 'utf8').includes(options));
});
