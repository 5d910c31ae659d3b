import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** A minified browser bundle of some exports of an entry. */
export async function bundle(entry, names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${entry}';`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0];
}

/** The bytes that one export of an entry adds to such a bundle, gzipped. */
export const bundleSize = async (entry, name) =>
  gzipSync((await bundle(entry, name)).contents).length;
