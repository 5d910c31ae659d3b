import ts from 'typescript-eslint';
import { declarations, jsxShapes, shapes, typedShapes } from '../eslint/shapes.js';
import { assertMarks } from './marks.js';
import { setUpLint } from './typed-project.js';

/**
 * Declares the tests of tests/eslint/shapes.js for one ESLint. `project` is a folder to write in,
 * and `header` declares `Observable` there.
 */
export function testShapes(test, { title, Linter, plugin, project, header }) {
  const { recommended } = plugin.configs;

  for (const marked of shapes) {
    test(`${title}: ${marked}`, (t) => {
      for (const languageOptions of [{}, { parser: ts.parser }]) {
        const lint = (code) => new Linter().verify(code, [recommended, { languageOptions }]);
        assertMarks(t, marked, { lint });
      }
    });
  }

  test(`${title}: a tag of JSX reads its variable`, (t) => {
    const parserOptions = { ecmaFeatures: { jsx: true } };
    for (const languageOptions of [{ parserOptions }, { parserOptions, parser: ts.parser }]) {
      const lint = (code) => new Linter().verify(code, [recommended, { languageOptions }]);
      for (const marked of jsxShapes) assertMarks(t, marked, { lint });
    }
  });

  test(`${title}: operations, with and without type information`, async (t) => {
    for (const [mode, lintWith] of Object.entries(await setUpLint(project, { Linter }))) {
      const lint = (code) => lintWith(code, [recommended]);
      for (const marked of typedShapes) {
        assertMarks(t, marked, { lint, mode, header: header + declarations });
      }
    }
  });
}
