// #private members as compilers lower them, on the copy of an error.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import babel from '@babel/core';
import test from 'ava';
import * as esbuild from 'esbuild';
import ts6 from '../../node_modules/typescript/lib/typescript.js';
import ts4 from 'typescript4.9';
import { project, tearDown } from './setup.js';

const installed = (file) => import(join(project.dir, 'node_modules/await-bounce/dist', file));
const { to } = await installed('index.js');
const { to: dropIn } = await installed('await-to-js.js');
const source = await readFile(join(project.dir, 'private.js'), 'utf8');
test.after.always(tearDown);

const withBabel = (assumptions, ...more) => {
  const plugins = ['class-properties', 'private-methods', 'async-to-generator', ...more];
  return babel.transformSync(source, {
    cwd: import.meta.dirname,
    assumptions,
    plugins: plugins.map((name) => `@babel/plugin-transform-${name}`),
  }).code;
};
const withTypeScript = (ts, target) => ts.transpile(source, { target, module: 'esnext' });

const compilers = {
  'TypeScript 4.9': () => withTypeScript(ts4, 'es2015'),
  'TypeScript 6.0 to ES2015': () => withTypeScript(ts6, 'es2015'),
  'TypeScript 6.0 to ES2020': () => withTypeScript(ts6, 'es2020'),
  'esbuild to ES2015': () => esbuild.transformSync(source, { target: 'es2015' }).code,
  'esbuild to ES2020': () => esbuild.transformSync(source, { target: 'es2020' }).code,
  Babel: () => withBabel({}),
  'Babel to ES5 classes': () => withBabel({}, 'classes'),
  'Babel in loose mode': () => withBabel({ privateFieldsAsProperties: true }),
};

for (const [name, compile] of Object.entries(compilers)) {
  for (const minify of [false, true]) {
    test(`${name}${minify ? ', minified' : ''}`, async (t) => {
      const { code } = await esbuild.transform(compile(), { minify, format: 'esm' });
      t.notRegex(code, /\.#/);
      const lowered = await import(`data:text/javascript,${encodeURIComponent(code)}`);
      for (const wrap of [(promise, errorExt) => to(promise, { is: 'any', errorExt }), dropIn]) {
        t.deepEqual(await lowered.answersOfCopy(wrap), lowered.rightAnswers);
      }
    });
  }
}
