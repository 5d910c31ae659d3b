import test from 'ava';
import { createProject, run } from '../helpers/project.js';
import { tarball, tearDown, tool } from './setup.js';

// Yarn does not read npm's settings.
const registry = (await run('npm', ['config', 'get', 'registry'])).stdout.trim();
const env = {
  YARN_REGISTRY: registry,
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_ENABLE_TELEMETRY: '0',
};
test.after.always(tearDown);

const spec = `await-bounce@file:${tarball}`;
const yarn4 = ['node', tool('yarn4/bin/yarn.js')];
const installers = {
  npm: { add: ['npm', 'install', '--no-audit'], node: ['node'] },
  pnpm: {
    add: ['node', tool('pnpm/bin/pnpm.cjs'), 'add', '--config.update-notifier=false'],
    node: ['node'],
  },
  'Yarn 1': {
    add: [
      'node',
      tool('yarn1/bin/yarn.js'),
      'add',
      '--non-interactive',
      '--cache-folder',
      '.cache',
    ],
    node: ['node'],
  },
  'Yarn 4': { add: [...yarn4, 'add'], node: [...yarn4, 'node'] },
};

for (const [name, { add, node }] of Object.entries(installers)) {
  test.serial(`${name} installs the tarball as the README says`, async (t) => {
    const project = await createProject();
    t.teardown(project.remove);
    const call = ([command, ...args], options) =>
      project.run(command, args, { timeout: 90_000, ...options });

    // Yarn 4 refuses a setting that it does not know.
    await call([...add, spec], {
      env: name === 'Yarn 4' ? { ...env, YARN_REGISTRY: undefined } : env,
    });
    await project.write(
      'main.js',
      `import to from 'await-bounce';
      import dropIn from 'await-bounce/await-to-js';
      console.log((await to(() => null.field))[0].name, (await dropIn(Promise.reject('no')))[0]);`,
    );
    t.is((await call([...node, 'main.js'])).stdout, 'TypeError no\n');
  });
}
