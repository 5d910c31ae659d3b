import { join } from 'node:path';
import ts from 'typescript-eslint';
import { declarations, moduleOf, reportsOf, shapes, typedShapes } from '../eslint/shapes.js';

/**
 * Declares the tests of tests/eslint/shapes.js for one ESLint. `project` is a folder to write in,
 * and `header` declares `Observable` there.
 */
export function testShapes(test, { title, Linter, plugin, project, header }) {
  const lint = (code, languageOptions, file = 'app.js') => {
    const config = [plugin.configs.recommended, { files: ['**/*.{js,ts}'], languageOptions }];
    return reportsOf(
      new Linter({ cwd: project.dir }).verify(code, config, join(project.dir, file)),
      code,
    );
  };

  for (const marked of shapes) {
    test(`${title}: ${marked}`, (t) => {
      const { code, reports } = moduleOf(marked);
      for (const options of [{}, { parser: ts.parser }]) t.deepEqual(lint(code, options), reports);
    });
  }

  test(`${title}: operations, with and without type information`, async (t) => {
    const modules = typedShapes.map((marked) => moduleOf(marked, header + declarations));
    const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
    await project.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['typed'] }));
    for (const [index, { code }] of modules.entries())
      await project.write(`typed/${index}.ts`, code);

    const parserOptions = {
      project: 'tsconfig.json',
      tsconfigRootDir: project.dir,
      // Otherwise, under CI, the parser drops the project's types for a file that it has seen before.
      disallowAutomaticSingleRunInference: true,
    };
    for (const [index, { code, reports }] of modules.entries()) {
      const [marked, file] = [typedShapes[index], `typed/${index}.ts`];
      t.deepEqual(lint(code, { parser: ts.parser, parserOptions }, file), reports, marked);
      t.is(
        lint(code, { parser: ts.parser }, file).length,
        marked.includes('.map(async') ? 1 : 0,
        marked,
      );
    }
  });
}
