import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';

// Each file in dist/ stands alone, so that an entry loads nothing that belongs to another.
const build = (name, source, format, more) => ({
  entry: { [name]: source },
  format,
  fixedExtension: false,
  dts: true,
  target: name === 'eslint' ? 'es2022' : 'es2017',
  checks: { pluginTimings: false },
  ...more,
});

// With `export = to`, types can be exported only through a namespace. TypeScript accepts this one
// only in the file that declares the types, so it is appended to the bundled declarations.
const typesOfTo =
  'declare namespace to { export type { CatchOptions, Options, Result, Rule, To }; }';

// A user's `declare module 'await-bounce/await-to-js'` compiles only if there is a namespace.
const augmentable = 'declare namespace to {}';

// The main entry without Bounce, which needs `assert` and `Buffer`. Its declarations are the same.
const portable = {
  alias: { './bounce.js': join(import.meta.dirname, 'src/bounce/portable.ts') },
  dts: false,
};

// The CommonJS entry loads Bounce through a file of its own, which gives the reason.
const requiredBounce = {
  name: 'required-bounce',
  resolveId: {
    order: 'pre',
    handler: (id, _importer, { kind }) =>
      id === '@hapi/bounce' && kind === 'import-statement'
        ? join(import.meta.dirname, 'src/commonjs/bounce.ts')
        : null,
  },
};

// Where the condition `module` leads on a server. A bundler needs the portable build there. Nitro
// sets the condition only to find the package, ships the files that it traces from here, and leaves
// Node to resolve the package again. So the file is the whole portable build, and then this hint.
//
// It has no import that a bundler must resolve: some leave a re-export external, be it of `#name`,
// `await-bounce/…` or `./portable.js`. The path is a sum of two strings, because Rollup follows a
// single string to Bounce, and @rollup/plugin-dynamic-import-vars refuses a variable.
const hintForTracers = `
// Never runs. It tells a tool that traces files, such as Nitro, to ship Node's build too.
if (false) import(/* @vite-ignore */ './index' + '.js');
`;
const bundled = {
  onSuccess: async () =>
    writeFile('dist/bundled.js', (await readFile('dist/portable.js', 'utf8')) + hintForTracers),
};

// For tools that ignore `exports`. Some take a `.cjs` file for an asset, so these end in `.js`.
const legacy = {
  outDir: 'dist/legacy',
  outExtensions: () => ({ js: '.js' }),
  dts: false,
  onSuccess: () => writeFile('dist/legacy/package.json', '{ "type": "commonjs" }\n'),
};

export default defineConfig([
  build('index', 'src/index.ts', 'esm'),
  build('index', 'src/commonjs/index.ts', 'cjs', {
    footer: { dts: typesOfTo },
    plugins: [requiredBounce],
  }),
  build('portable', 'src/index.ts', 'esm', { ...portable, ...bundled }),
  build('portable', 'src/commonjs/index.ts', 'cjs', portable),
  build('await-to-js', 'src/await-to-js.ts', 'esm'),
  build('await-to-js', 'src/commonjs/await-to-js.ts', 'cjs', { footer: { dts: augmentable } }),
  build('index', 'src/commonjs/index.ts', 'cjs', { ...portable, ...legacy }),
  build('await-to-js', 'src/commonjs/await-to-js.ts', 'cjs', legacy),
  build('eslint', 'src/eslint/index.ts', 'esm'),
  build('eslint', 'src/commonjs/eslint.ts', 'cjs'),
]);
