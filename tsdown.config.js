import { writeFile } from 'node:fs/promises';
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

// Where the condition `module` leads on a server. A bundler sets it for `#main` too, and gets the
// portable build. Nitro sets it only to find the package, ships the files that it traces from here,
// and leaves Node to resolve the package again. So this file must lead a tracer on to Node's build.
const bundled = {
  onSuccess: () =>
    writeFile('dist/bundled.js', "export * from '#main';\nexport { default } from '#main';\n"),
};

// For tools that ignore `exports`. Some take a `.cjs` file for an asset, so these end in `.js`.
const legacy = {
  outDir: 'dist/legacy',
  outExtensions: () => ({ js: '.js' }),
  dts: false,
  onSuccess: () => writeFile('dist/legacy/package.json', '{ "type": "commonjs" }\n'),
};

export default defineConfig([
  build('index', 'src/index.ts', 'esm', bundled),
  build('index', 'src/commonjs/index.ts', 'cjs', {
    footer: { dts: typesOfTo },
    plugins: [requiredBounce],
  }),
  build('portable', 'src/index.ts', 'esm', portable),
  build('portable', 'src/commonjs/index.ts', 'cjs', portable),
  build('await-to-js', 'src/await-to-js.ts', 'esm'),
  build('await-to-js', 'src/commonjs/await-to-js.ts', 'cjs', { footer: { dts: augmentable } }),
  build('index', 'src/commonjs/index.ts', 'cjs', { ...portable, ...legacy }),
  build('await-to-js', 'src/commonjs/await-to-js.ts', 'cjs', legacy),
  build('eslint', 'src/eslint/index.ts', 'esm'),
  build('eslint', 'src/commonjs/eslint.ts', 'cjs'),
]);
