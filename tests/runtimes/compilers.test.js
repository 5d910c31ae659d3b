import { cp, mkdir, symlink } from 'node:fs/promises';
import { join, relative } from 'node:path';
import test from 'ava';
import { root } from '../helpers/project.js';
import { deployed, project, tearDown, tool } from './setup.js';
import { compilers } from './typescript.js';

await cp(join(root, 'tests/types'), join(project.dir, 'types'), { recursive: true });
test.after.always(tearDown);

const node = (...args) => project.run('node', args);

for (const [version, tsc] of Object.entries(compilers)) {
  for (const [module, resolution] of [
    ['node16', 'node16'],
    ['esnext', 'bundler'],
  ]) {
    test.serial(
      `TypeScript ${version} holds the assertions, resolving as ${resolution}`,
      async (t) => {
        const config = `types/${resolution}.json`;
        const compilerOptions = { module, moduleResolution: resolution, outDir: '../out' };
        const exclude = ['*.test.ts', 'loose', ...(resolution === 'bundler' ? ['*.cts'] : [])];
        await project.write(
          config,
          JSON.stringify({ extends: './tsconfig.json', compilerOptions, exclude }),
        );
        t.is((await node(tsc, '-p', config)).stdout, '');
      },
    );
  }

  test.serial(`TypeScript ${version} holds them without strict, and in JavaScript`, async (t) => {
    t.is((await node(tsc, '-p', 'types/loose', '--outDir', 'out')).stdout, '');
  });
}

test.serial(
  'TypeScript 4.9 with moduleResolution node compiles and runs the drop-in',
  async (t) => {
    await project.write('old/package.json', '{}');
    await project.write(
      'old/main.ts',
      `import to, { to as named } from 'await-bounce/await-to-js';
    declare module 'await-bounce/await-to-js' {
      export interface Added { status: number }
    }
    Promise.all([to(Promise.resolve(1)), named(Promise.reject('nope'))]).then(console.log);`,
    );
    const tsc = [tool('typescript4.9/bin/tsc'), '--strict', '--target', 'es2018'];
    const resolution = ['--module', 'commonjs', '--moduleResolution', 'node'];
    for (const interop of ['false', 'true']) {
      const files = ['old/main.ts', 'types/await-to-js.ts'];
      await node(...tsc, ...resolution, '--esModuleInterop', interop, ...files);
      t.is((await node('old/main.js')).stdout, "[ [ null, 1 ], [ 'nope', undefined ] ]\n");
    }
  },
);

test.serial('in a monorepo, a package that names Result must depend on it', async (t) => {
  // As pnpm lays it out: only `shared` has await-bounce, and `users` has only `shared`.
  const home = deployed('monorepo');
  const write = (file, text) => project.write(relative(project.dir, join(home, file)), text);
  const store = 'node_modules/.pnpm/await-bounce/node_modules/await-bounce';
  await cp(join(project.dir, 'node_modules/await-bounce'), join(home, store), { recursive: true });
  const files = {
    'shared/package.json': '{ "name": "shared", "type": "module", "exports": "./index.js" }',
    'shared/index.d.ts':
      "export declare const to: import('await-bounce').To<{ strict: true }>; export declare function ping(): import('await-bounce').Result<number>;",
    'users/index.mts':
      "import { to } from 'shared'; export async function count() { return to(1); }",
  };
  for (const [file, text] of Object.entries(files)) await write(file, text);
  for (const [link, target] of [
    ['shared/node_modules/await-bounce', store],
    ['users/node_modules/shared', 'shared'],
  ]) {
    await mkdir(join(home, link, '..'));
    await symlink(join(home, target), join(home, link));
  }

  const options = ['--declaration', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  const compile = (version, file) =>
    project.run('node', [compilers[version], ...options, file], { cwd: join(home, 'users') });
  t.regex((await t.throwsAsync(compile(7, 'index.mts'))).stdout, /TS2883/);

  await compile('6.0', 'index.mts');
  await cp(join(home, 'users/index.d.mts'), join(home, 'users/built.d.mts'));
  const isAny = "import { count } from './built.mjs'; (await count()).noSuchField;";
  await write('users/app.mts', isAny);
  t.is((await compile('6.0', 'app.mts')).stdout, '');
});
