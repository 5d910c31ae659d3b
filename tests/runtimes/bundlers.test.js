// A server with all its dependencies bundled, run where there is no node_modules.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import dynamicImportVars from '@rollup/plugin-dynamic-import-vars';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import test from 'ava';
import * as esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import { deployed, project, tearDown, tool } from './setup.js';

const input = join(project.dir, 'server.js');
const indirect = join(project.dir, 'indirect.js');
const source = await readFile(input, 'utf8');
await project.write('node_modules/helpers/package.json', '{}');
await project.write('node_modules/helpers/index.js', "module.exports = require('await-bounce');");
await project.write('indirect.js', source.replace("'await-bounce'", "'helpers'"));
// ncc writes the format that it is given.
await project.write('server.mjs', source);
await project.write('server.cjs', (await esbuild.transform(source, { format: 'cjs' })).code);
test.after.always(tearDown);

const withEsbuild = (options) => (format, outfile) =>
  esbuild.build({
    entryPoints: [input],
    bundle: true,
    platform: 'node',
    format,
    outfile,
    ...options,
  });

const withRollup = (plugin) => async (format, file) => {
  const plugins = [nodeResolve({ exportConditions: ['node'] }), commonjs(), json(), plugin];
  await (await rollup({ input, plugins })).write({ format, file });
};

const bundlers = {
  esbuild: withEsbuild(),
  'esbuild, minified': withEsbuild({ minify: true }),
  'esbuild, through a CommonJS dependency': withEsbuild({
    entryPoints: [indirect],
  }),
  'esbuild, required and minified': withEsbuild({
    entryPoints: [indirect],
    minify: true,
  }),
  'esbuild, with conditions that include module': withEsbuild({
    conditions: ['production', 'module'],
  }),

  'esbuild, with an alias #main of the app': withEsbuild({ alias: { '#main': input } }),

  Rollup: withRollup(),
  'Rollup, with dynamic-import-vars': withRollup(dynamicImportVars()),

  Rolldown: async (format, file) =>
    (await rolldown({ input, platform: 'node' })).write({ format, file, minify: true }),

  async 'webpack 5'(format, file) {
    const module = format === 'esm';
    const stats = await promisify(webpack)({
      mode: 'production',
      target: 'node20',
      entry: input,
      experiments: { outputModule: module },
      output: { path: join(file, '..'), filename: module ? 'index.mjs' : 'index.cjs', module },
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
  },

  'Vite SSR': (format, file) =>
    vite.build({
      root: project.dir,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: input,
        outDir: join(file, '..'),
        rolldownOptions: {
          output: { format, entryFileNames: format === 'esm' ? 'index.mjs' : 'index.cjs' },
        },
      },
    }),

  'bun build': (format, file) =>
    project.run(tool('@oven/bun-linux-x64/bin/bun'), [
      'build',
      input,
      '--target=node',
      `--format=${format}`,
      `--outfile=${file}`,
    ]),

  async ncc(format, file) {
    const entry = format === 'esm' ? 'server.mjs' : 'server.cjs';
    const args = ['build', entry, '--minify', '--no-cache', '--out', join(file, '..')];
    await project.run('node', [tool('@vercel/ncc/dist/ncc/cli.js'), ...args]);
  },
};

// `require` always leads to Bounce, and the last two don't set the condition `module`.
const withBounce = [
  'esbuild, through a CommonJS dependency',
  'esbuild, required and minified',
  'bun build',
  'ncc',
];

test.serial(
  'esbuild with conditions that lack module needs Bounce, as the manual warns',
  async (t) => {
    const file = deployed('conditions/index.mjs');
    await withEsbuild({ conditions: ['production'] })('esm', file);
    await t.throwsAsync(project.run('node', [file]), { message: /Dynamic require of "assert"/ });
  },
);

const answers = `/value tea
/bug TypeError
/missing default
/node AssertionError
/hoek AssertError
`;

for (const [format, extension] of Object.entries({ esm: 'mjs', cjs: 'cjs' })) {
  test.serial(`Rollup, for a require with @hapi/* external: it runs as ${format}`, async (t) => {
    const plugins = [nodeResolve({ exportConditions: ['node'] }), commonjs()];
    const bundle = await rollup({ input: indirect, plugins, external: /^@hapi\// });
    const file = join(project.dir, `external.${extension}`);
    await bundle.write({ format, file });
    t.deepEqual(await project.run('node', [file]), { stdout: answers, stderr: '' });
  });
}

for (const [index, [name, bundle]] of Object.entries(bundlers).entries()) {
  for (const [format, extension] of Object.entries({ esm: 'mjs', cjs: 'cjs' })) {
    test.serial(`${name}: the server runs as ${format}`, async (t) => {
      const file = deployed(`${index}-${format}/index.${extension}`);
      await bundle(format, file);
      t.deepEqual(await project.run('node', [file], { cwd: join(file, '..') }), {
        stdout: answers,
        stderr: '',
      });
      // Boom's words, which no minifier changes.
      const hasBounce = (await readFile(file, 'utf8')).includes(
        'An internal server error occurred',
      );
      t.is(hasBounce, withBounce.includes(name));
    });
  }
}
