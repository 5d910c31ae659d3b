import { join } from 'node:path';
import test from 'ava';
import { createProject, root, run } from '../helpers/project.js';

const tsc = join(root, 'node_modules/typescript/bin/tsc');

test('the assertions in this folder hold, with no Node or DOM types', async (t) => {
  const { stdout } = await run('node', [tsc, '-p', join(root, 'tests/types')]);
  t.is(stdout, '');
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
