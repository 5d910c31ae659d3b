import { readFile } from 'node:fs/promises';
import test from 'ava';
import { ESLint } from 'eslint';
import { defineConfig } from 'eslint/config';
import plugin from '../../src/eslint/index.js';
import { root } from '../helpers/project.js';

test('the plugin has the version of the package, on which ESLint keys its cache', async (t) => {
  const { name, version } = JSON.parse(await readFile(`${root}/package.json`, 'utf8'));
  t.deepEqual(plugin.meta, { name, namespace: name, version });
});

test("the rule is on for this project's examples", async (t) => {
  const code = "import to from 'await-bounce';\nconst [err] = await to(1);\n";
  const [{ messages }] = await new ESLint({ cwd: root }).lintText(code, {
    filePath: 'examples/new.js',
  });
  t.true(messages.some(({ ruleId }) => ruleId === 'await-bounce/check-error'));
});

test('a plugin that is given another name reports once', async (t) => {
  const baseConfig = defineConfig({
    plugins: { errors: plugin },
    extends: ['errors/recommended'],
    rules: { 'errors/check-error': 'warn' },
  });
  const code = "import to from 'await-bounce'; to(1);";
  const [{ messages }] = await new ESLint({ baseConfig, overrideConfigFile: true }).lintText(code);
  t.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['errors/check-error'],
  );
});

test('an undeclared err is left to no-undef', async (t) => {
  const baseConfig = [plugin.configs.recommended, { rules: { 'no-undef': 'error' } }];
  const reportsOf = async (declared) => {
    const code = `import to from 'await-bounce'; let ${declared}; [err, row] = await to(1); row.id;`;
    const [{ messages }] = await new ESLint({ baseConfig, overrideConfigFile: true }).lintText(
      code,
    );
    return [...new Set(messages.map(({ ruleId }) => ruleId))];
  };
  t.deepEqual(await reportsOf('row'), ['no-undef']);
  t.deepEqual(await reportsOf('err, row'), ['await-bounce/check-error']);
});

test('a wrong option is refused', async (t) => {
  const lintWith = (options) => {
    const rules = { 'await-bounce/check-error': ['error', options] };
    const baseConfig = [plugin.configs.recommended, { rules }];
    return new ESLint({ baseConfig, overrideConfigFile: true }).lintText('');
  };
  await lintWith({ modules: ['./to.js', { from: './to.js', names: ['run'] }] });
  const from = './to.js';
  const items = [
    1,
    { from },
    { names: [] },
    { from, names: [1] },
    { from, names: [], name: 'run' },
  ];
  for (const options of [
    { module: [] },
    { globals: 'to' },
    { globals: [1] },
    { modules: from },
    ...items.map((item) => ({ modules: [item] })),
  ]) {
    await t.throwsAsync(lintWith(options), { message: /await-bounce\/check-error/ });
  }
});
