import { join } from 'node:path';
import ts from 'typescript-eslint';
import { root } from './project.js';

const paths = {
  'await-bounce': [`${root}dist/index.d.ts`],
  'await-bounce/await-to-js': [`${root}dist/await-to-js.d.ts`],
};

/**
 * Makes `project` a TypeScript project with these files. Gives two functions that lint code as its
 * app.ts, with type information and without.
 */
export async function setUpLint(
  project,
  { Linter, files = {}, strict = true, module = 'preserve' },
) {
  const compilerOptions = { strict, module, target: 'es2022', types: [], paths };
  const all = { ...files, 'app.ts': '', 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  for (const [file, text] of Object.entries(all)) await project.write(file, text);

  const lintWith = (parserOptions) => (code, config) => {
    const parsing = { files: ['*.ts'], languageOptions: { parser: ts.parser, parserOptions } };
    const linter = new Linter({ cwd: project.dir });
    return linter.verify(code, [...config, parsing], join(project.dir, 'app.ts'));
  };
  return {
    untyped: lintWith({}),
    typed: lintWith({
      project: 'tsconfig.json',
      tsconfigRootDir: project.dir,
      // Otherwise, under CI, the parser drops the project's types for a file that it has seen before.
      disallowAutomaticSingleRunInference: true,
    }),
  };
}
