// An instance that comes by way of CommonJS, for which TypeScript makes up a `default`.

import { join } from 'node:path';
import test from 'ava';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';
import { createProject } from '../helpers/project.js';

const files = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'nodenext', types: [] } }),
  'lib.cts': "import to from 'await-bounce'; export const app = to.create({ log: null });",
  'whole.cts': "import to from 'await-bounce'; const app = to.create({ log: null }); export = app;",
  'to.mts': `import * as lib from './lib.cjs';
    import * as whole from './whole.cjs';
    export const spaced = lib.default.app;
    export const awaited = (await import('./lib.cjs')).default.app;
    export const assigned = whole.default;
    export const child = whole.default.create({ errorExt: {} });`,
  'use.mts': '',
};

const project = await createProject();
await project.installTarball();
for (const [name, text] of Object.entries(files)) await project.write(name, text);
test.after.always(project.remove);

const parserOptions = {
  project: 'tsconfig.json',
  tsconfigRootDir: project.dir,
  disallowAutomaticSingleRunInference: true,
};
const config = [
  plugin.configs.recommended,
  { files: ['*.mts'], languageOptions: { parser: ts.parser, parserOptions } },
];

for (const name of ['spaced', 'awaited', 'assigned', 'child']) {
  test(`the instance ${name} is known, and so are its options`, (t) => {
    const code = `import { ${name} as to } from './to.mjs';
      await to(Promise.resolve(1));
      const [err] = await to(Promise.resolve(1));
      if (err) console.log(409);`;
    const linter = new Linter({ cwd: project.dir });
    const reports = linter.verify(code, config, join(project.dir, 'use.mts'));
    t.deepEqual(
      reports.map(({ messageId }) => messageId),
      ['discarded', 'falseSuccess'],
    );
  });
}
