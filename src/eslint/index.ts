// The entry `await-bounce/eslint`.

import { checkError } from './check-error.js';

// Spelt out, so that the declarations fit ESLint 9 and 10 and need the types of neither.
type Plugin = {
  meta: { name: string; namespace: string; version: string };
  rules: { 'check-error': { create(context: unknown): {} } };
  configs: {
    /** Turns `await-bounce/check-error` on. */
    recommended: { name: string; plugins: Record<string, {}>; rules: Record<string, 'error'> };
  };
};

/** An ESLint plugin that finds errors from `to` that nobody checks. */
const plugin: Plugin = {
  meta: { name: 'await-bounce', namespace: 'await-bounce', version: '2.0.0' },
  rules: { 'check-error': checkError },
  configs: {
    recommended: {
      name: 'await-bounce/recommended',
      plugins: {},
      rules: { 'await-bounce/check-error': 'error' },
    },
  },
};
plugin.configs.recommended.plugins['await-bounce'] = plugin;

export default plugin;
