import plugin from 'await-bounce/eslint';

export default [plugin.configs.recommended, { plugins: { 'await-bounce': plugin } }];

// @ts-expect-error no such config
void plugin.configs.strict;
