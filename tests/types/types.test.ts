import { join } from 'node:path';
import test from 'ava';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { createProject, root, run } from '../helpers/project.js';

const tsc = join(root, 'node_modules/typescript/bin/tsc');

test('the assertions in this folder hold, with no Node or DOM types', async (t) => {
  const { stdout } = await run('node', [tsc, '-p', join(root, 'tests/types')]);
  t.is(stdout, '');
});

test('so do those for a project without `strict`, and for checked JavaScript', async (t) => {
  const { stdout } = await run('node', [tsc, '-p', join(root, 'tests/types/loose')]);
  t.is(stdout, '');
});

test('an error whose context retypes a field passes only-throw-error', async (t) => {
  const cwd = join(root, 'tests/types');
  const overrideConfig = {
    files: ['*.ts'],
    plugins: { ts: ts.plugin },
    languageOptions: { parser: ts.parser, parserOptions: { project: true, tsconfigRootDir: cwd } },
    rules: { 'ts/only-throw-error': 'error' },
  };
  const [{ messages }] = await new ESLint({
    cwd,
    overrideConfig,
    overrideConfigFile: true,
  }).lintFiles('results.ts');
  t.deepEqual(messages, []);
});

test('a misspelling is named in the compile error', async (t) => {
  const project = await createProject();
  t.teardown(project.remove);
  await project.installTarball();
  await project.write(
    'typos.ts',
    `import to from 'await-bounce';
    to(1, { is: 'netwrok' });
    to(1, { defualts: 0 });
    to(1, { is: 'any', userId: 7 });`,
  );
  const { stdout } = await t.throwsAsync(project.run('node', [tsc, '--noEmit', 'typos.ts']));
  t.regex(stdout, /\(2,.*"netwrok".*Did you mean '"network"'/);
  t.regex(stdout, /\(3,.*'defualts'.*Did you mean to write 'defaults'/);
  t.regex(stdout, /\(4,.*unknown option userId; context goes in errorExt/);
});
