import { defineConfig } from 'tsdown';

// Each file in dist/ stands alone, so that an entry loads nothing that belongs to another.
const build = (name, source, format, more) => ({
  entry: { [name]: source },
  format,
  fixedExtension: false,
  dts: true,
  ...more,
});

// `export = to` can carry types only in a namespace, and the compiler takes one like this only in
// the file that declares them, which is the bundle.
const typesOfTo = 'declare namespace to { export type { Options, Result, Rule, To }; }';

export default defineConfig([
  build('index', 'src/index.ts', 'esm'),
  build('index', 'src/commonjs/index.ts', 'cjs', { footer: { dts: typesOfTo } }),
]);
