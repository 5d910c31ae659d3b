import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../helpers/project.js';
import { project, tarball, tearDown, tool } from './setup.js';

test.after.always(tearDown);

const node = (...args) => project.run('node', args);

test.serial('publint --strict passes', async (t) => {
  const { stdout } = await node(tool('publint/src/cli.js'), 'run', tarball, '--strict');
  t.regex(stdout, /All good/);
});

test.serial('attw passes for every entry in every resolution mode', async (t) => {
  const { stdout } = await node(tool('@arethetypeswrong/cli/dist/index.js'), tarball);
  t.regex(stdout, /No problems found/);
  t.regex(stdout, /node10/);
});

test.serial('the tarball holds only what users need', async (t) => {
  const { stdout } = await project.run('tar', ['-tzf', tarball]);
  const typed = (entry) => ['js', 'cjs', 'd.ts', 'd.cts'].map((end) => `dist/${entry}.${end}`);
  const files = ['LICENSE', 'README.md', 'package.json', 'dist/portable.js', 'dist/portable.cjs'];
  const legacy = ['index.js', 'await-to-js.js', 'package.json'].map(
    (file) => `dist/legacy/${file}`,
  );
  files.push(...legacy, 'dist/bundled.js', 'await-to-js/package.json', 'eslint/package.json');
  const manual = (await readdir(join(root, 'docs'))).map((page) => `docs/${page}`);
  files.push(...manual, 'CHANGELOG.md', 'CONTRIBUTING.md');
  t.deepEqual(
    stdout.trim().replaceAll('package/', '').split('\n').sort(),
    [...files, ...['index', 'await-to-js', 'eslint'].flatMap(typed)].sort(),
  );
});

test.serial('the drop-in loads no Bounce', async (t) => {
  const script = `require('await-bounce/await-to-js'); Object.keys(require.cache).length`;
  t.is((await node('-p', script)).stdout, '1\n');
});
