import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../helpers/project.js';
import { project, tearDown, tool } from './setup.js';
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
