// Readers combine recipes, so all of them are written for one `to`, and the jobs mean the same on each.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import to, { strict } from '../../src/index.js';
import { captureConsole } from '../helpers/failures.js';
import { examples, tableOf } from '../helpers/manual.js';
import { root } from '../helpers/project.js';

test("only the README's first example imports the default `to`", (t) => {
  const importsIt = ({ code }) =>
    /import (to|{[^}]*(?<!as )\bto\b).* from 'await-bounce';/.test(code);
  t.deepEqual(examples.filter(importsIt), [examples[0]]);
});

test('no page for beginners shows `is: []`, with which `strict` may throw every failure', (t) => {
  for (const page of ['README.md', 'docs/recipes.md', 'docs/migrating.md', 'docs/logging.md']) {
    // That section is about getting rid of it.
    const sections = readFileSync(join(root, page), 'utf8')
      .split(/^## /m)
      .filter((section) => !section.startsWith('From the default `to` to `strict`'));
    t.notRegex(sections.join(), /is: \[]/, page);
  }
});

class Conflict extends Error {}
const reasons = {
  conflict: new Conflict(),
  other: new Error('disk full'),
  bug: new TypeError('x'),
};

/** The reasons that the words in a cell of the README's table stand for. */
const meanings = {
  nothing: [],
  'a Conflict': ['conflict'],
  'a bug': ['bug'],
  'all but a bug': ['conflict', 'other'],
  'all else': ['other', 'bug'],
  everything: ['conflict', 'other', 'bug'],
};

/** The reasons that are returned, those that are logged and replaced, and those that are thrown. */
async function fatesOf(call, cell, consoleCalls) {
  const options = cell === 'none' ? undefined : Function('Conflict', `return ${cell}`)(Conflict);
  const [returned, logged, thrown] = [[], [], []];
  for (const [name, reason] of Object.entries(reasons)) {
    await call(Promise.reject(reason), options).then(
      ([err]) => err && returned.push(name),
      () => thrown.push(name),
    );
    if (consoleCalls.splice(0).length > 0) logged.push(name);
  }
  return [returned, logged, thrown];
}

const jobs = tableOf('README.md', 'Job');
const withDefaultTo = new Map(tableOf('docs/reference.md', 'Job'));

test('both tables have the same four jobs', (t) => {
  t.is(jobs.length, 4);
  t.deepEqual(
    [...withDefaultTo.keys()],
    jobs.map(([job]) => job),
  );
});

for (const [job, options, ...cells] of jobs) {
  test.serial(
    `${job}: strict, its instance and the default to do what the README says`,
    async (t) => {
      const consoleCalls = captureConsole(t);
      const expected = cells.map((cell) => meanings[cell]);
      const instance = strict.create({ log: (err) => consoleCalls.push([err]) });
      t.deepEqual(await fatesOf(strict, options, consoleCalls), expected);
      t.deepEqual(await fatesOf(instance, options, consoleCalls), expected);
      t.deepEqual(await fatesOf(to, withDefaultTo.get(job), consoleCalls), expected);
    },
  );
}

test.serial(
  'each row of the move to strict has the effect and the cure that it says',
  async (t) => {
    const consoleCalls = captureConsole(t);
    const fates = async (call, cell) => (await fatesOf(call, cell, consoleCalls)).join(' / ');
    const [unread, background, narrow, fallback] = tableOf('docs/migrating.md', 'Options');
    // What is returned / logged / thrown, with the default `to` and with `strict`.
    for (const [cell, ...expected] of [
      ['none', 'bug / conflict,other / ', 'conflict,other /  / bug'],
      [unread[2], 'bug / conflict,other / ', ' / conflict,other / bug'],
      [background[0], ' / conflict,other,bug / ', ' /  / conflict,other,bug'],
      [background[2], 'bug / conflict,other / ', ' / conflict,other,bug / '],
      [narrow[0], 'conflict / other,bug / ', 'conflict /  / other,bug'],
      [fallback[0], 'bug / conflict,other / ', ' / conflict,other / bug'],
    ]) {
      t.deepEqual([await fates(to, cell), await fates(strict, cell)], expected, cell);
    }
  },
);
