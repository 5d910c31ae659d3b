// Every `ts` and `js` block of the manual must compile against the packed package. In a block that
// states results, each `// => text` is the next line that it prints.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';
import { createProject } from '../helpers/project.js';
import { examples, exampleWith, pages } from '../helpers/manual.js';

const project = await createProject();
test.after.always(project.remove);
test.before(async () => {
  await project.installTarball();
  await project.link('@types/node', 'axios', 'p-map', 'p-retry', 'pino', 'tsx', 'typescript');
  await project.link('@sentry/node', 'eslint', 'mariadb', 'typescript-eslint');
  await project.link('express', '@types/express');
  for (const { file, code } of examples) await project.write(file, code);
});

test('every example compiles', async (t) => {
  const compilerOptions = {
    module: 'nodenext',
    types: ['node'],
    strict: true,
    erasableSyntaxOnly: true,
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const files = examples.map(({ file }) => file);
  await project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  const { stdout } = await project.run('node', ['node_modules/typescript/bin/tsc']);
  t.is(stdout, '');
  t.true(examples.some(({ results }) => results.length > 0));
});

test('every link leads to a page and a heading of the installed package', (t) => {
  const installed = join(project.dir, 'node_modules/await-bounce');
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of [...pages, 'CHANGELOG.md', 'CONTRIBUTING.md']) {
    const text = readFileSync(join(installed, page), 'utf8');
    for (const [link, file, anchor] of text.matchAll(/]\(([\w./]*\.md)?(?:#([\w-]+))?\)/g)) {
      const target = join(installed, file ? join(dirname(page), file) : page);
      t.true(existsSync(target), `${page}: ${link}`);
      const headings = readFileSync(target, 'utf8').match(/^#+ .*/gm);
      t.true(!anchor || headings.map(anchorOf).includes(anchor), `${page}: ${link}`);
    }
  }
});

test('every example checks its errors', (t) => {
  const config = [plugin.configs.recommended, { languageOptions: { parser: ts.parser } }];
  for (const { file, code } of examples) t.deepEqual(new Linter().verify(code, config), [], file);
});

for (const { file, results } of examples.filter(({ results }) => results.length > 0)) {
  test.serial(`${file} prints what it says`, async (t) => {
    const { stdout } = await project.run('node', ['--import=tsx', file], {
      env: { NO_PROXY: '127.0.0.1' },
    });
    t.deepEqual(stdout.trimEnd().split('\n'), results);
  });
}

test.serial("the README's first example logs the failure that it replaces", async (t) => {
  const { stderr } = await project.run('node', ['--import=tsx', examples[0].file]);
  t.regex(stderr, /^\[?Error: ENOENT.*missing\.txt/);
  t.notRegex(stderr, /TypeError/);
});

test.serial("the README's four jobs do what it says", async (t) => {
  const calls = `console.error = (err) => console.log('logged', err.name);
    const operations = [
      async () => 'tea',
      () => Promise.reject(new Conflict('taken')),
      () => Promise.reject(new Error('disk full')),
      async () => null.field,
    ];
    for (const job of [greet, submit, banner, audit]) {
      for (const operation of operations) {
        const answer = await Promise.resolve(job(operation, 'audit')).catch((err) => 'threw ' + err.name);
        await new Promise(setImmediate);
        if (answer) console.log(answer);
      }
    }`;
  await project.write('second.ts', exampleWith('function submit') + calls);
  const { stdout } = await project.run('node', ['--import=tsx', 'second.ts']);
  const [replaced, bug] = [['logged Error', 'no offer today'], 'threw TypeError'];
  t.deepEqual(stdout.trimEnd().split('\n'), [
    ...['hello tea', 'no name: taken', 'no name: disk full', bug],
    ...['saved', 'that name is taken', 'threw Error', bug],
    ...['tea', ...replaced, ...replaced, bug],
    ...['logged Error', 'logged Error', 'logged TypeError'],
  ]);
});

test.serial("eslint.md's set-up lints TypeScript with types, and JavaScript too", async (t) => {
  const files = {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext' },
      include: ['src'],
    }),
    'vitest.config.ts': 'export default {} satisfies object;',
    'src/to.ts': `${exampleWith('log: pino()')}
      import { to as baseTo } from 'await-bounce';
      export const forgiving = baseTo.create({ log: pino() });`,
    'src/orders.ts': `import { forgiving, to } from './to.js';
      export async function order(save: () => Promise<void>, ids: number[]) {
        await to(save, { defaults: null });
        const [failed] = await forgiving(save);
        const [conflict] = await to(save, { is: RangeError });
        const [_err] = await to(ids.map(save));
        return failed || conflict ? 500 : 201;
      }`,
    'src/old.js':
      "import to from 'await-bounce'; import { to as app } from './to.js'; to(); app();",
  };
  for (const [file, text] of Object.entries(files)) await project.write(`linted/${file}`, text);

  async function reportsWith(config) {
    await project.write('linted/eslint.config.js', config);
    const args = [join(project.dir, 'node_modules/eslint/bin/eslint.js'), '-f', 'json'];
    const linting = project.run('node', args, { cwd: join(project.dir, 'linted') });
    const { stdout } = await t.throwsAsync(linting);
    return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ messageId }) => messageId));
  }
  const setUp = exampleWith('projectService');
  const withRules = (text) => exampleWith(text) + setUp.replace(/];\n$/, '{ rules }];');
  const typed = ['falseSuccess', 'promises'];

  t.deepEqual(await reportsWith(setUp), ['discarded', ...typed]);
  t.deepEqual(await reportsWith(withRules('{ modules }')), ['discarded', 'discarded', ...typed]);
});
