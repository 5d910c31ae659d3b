import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The bytes that `import to` from an entry adds to a browser bundle, minified and gzipped. */
export async function bundleSize(entry) {
  const { outputFiles } = await build({
    stdin: { contents: `export { default } from '${entry}';`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
