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
    t.notRegex(readFileSync(join(root, page), 'utf8'), /is: \[]/, page);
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
