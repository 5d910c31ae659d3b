import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import awaitBounce from 'await-bounce/eslint';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', 'coverage']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Reasons of any type pass through this package, and rules may be any function.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      // In the signatures, `{}` is "no options".
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  // The plugin has the types of typescript-eslint's tree but not its enums, which are a dependency.
  { files: ['src/eslint/**'], rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' } },
  // A summary shows a value of any type as its text.
  { files: ['src/logging/summary.ts'], rules: { '@typescript-eslint/no-base-to-string': 'off' } },
  { files: ['examples/**'], extends: [awaitBounce.configs.recommended] },
  {
    files: ['**/*.{cjs,cts}', '**/old-app.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['tests/types/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
