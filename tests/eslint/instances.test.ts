// An instance that comes by way of CommonJS, for which TypeScript makes up a `default`.

import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';
import { createProject } from '../helpers/project.js';
import { setUpLint } from '../helpers/typed-project.js';

const files = {
  'lib.cts': "import to from 'await-bounce'; export const app = to.create({ log: null });",
  'whole.cts': "import to from 'await-bounce'; const app = to.create({ log: null }); export = app;",
  'to.mts': `import * as lib from './lib.cjs';
    import * as whole from './whole.cjs';
    export const spaced = lib.default.app;
    export const awaited = (await import('./lib.cjs')).default.app;
    export const assigned = whole.default;
    export const child = whole.default.create({ errorExt: {} });`,
};

const project = await createProject();
const { typed } = await setUpLint(project, { Linter, files, module: 'nodenext' });
test.after.always(project.remove);

for (const name of ['spaced', 'awaited', 'assigned', 'child']) {
  test(`the instance ${name} is known, and so are its options`, (t) => {
    const code = `import { ${name} as to } from './to.mjs';
      await to(Promise.resolve(1));
      const [err] = await to(Promise.resolve(1));
      if (err) console.log(409);`;
    const reports = typed(code, [plugin.configs.recommended]);
    t.deepEqual(
      reports.map(({ messageId }) => messageId),
      ['discarded', 'falseSuccess'],
    );
  });
}
