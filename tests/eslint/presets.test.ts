// Following our advice ends in a clean lint, under typescript-eslint's presets too.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import js from '@eslint/js';
import test from 'ava';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';
import { exampleWith } from '../helpers/manual.js';
import { createProject, root } from '../helpers/project.js';
import { setUpLint } from '../helpers/typed-project.js';

const project = await createProject();
const { typed } = await setUpLint(project, { Linter });
test.after.always(project.remove);

const [main, dropIn] = ['await-bounce', 'await-bounce/await-to-js'];

// The entry, the code, and what its suggestion makes of it.
const table = [
  [main, 'await to(save());', 'await to(save(), { is: [] });'],
  [main, 'to(save(),);', 'await to(save(), { is: [] });'],
  [main, 'if (dirty) await to((save));', 'if (dirty) await to((save), { is: [] });'],
  [main, 'await to.create({})(save);', 'const [_err] = await to.create({})(save);'],
  [
    main,
    'await Promise.all([to(save()), save()]);',
    'await Promise.all([to(save(), { is: [] }), save()]);',
  ],
  [
    main,
    'await Promise.all([1].map(() => to(save)));',
    'await Promise.all([1].map(() => to(save, { is: [] })));',
  ],
  [main, "use('unmatched'); await to(save);", "use('unmatched'); await to(save, { is: [] });"],
  [
    dropIn,
    'await Promise.all([1].map(() => to(save())));',
    'await Promise.all([1].map(() => to(save()).then(() => null)));',
  ],
  [main, "await to(save, { is: 'any' });", "const [_err] = await to(save, { is: 'any' });"],
  [main, 'await to(...([save] as const));', 'const [_err] = await to(...([save] as const));'],
  [
    main,
    "await to.create({ rethrow: 'unmatched' })(save);",
    "const [_err] = await to.create({ rethrow: 'unmatched' })(save);",
  ],
  [main, 'to.sync(() => 1);', 'void to.sync(() => 1);'],
  [main, 'use(() => { to(save()); });', 'use(() => { void to(save()); });'],
  [main, 'use(to(save())[0]);', 'use((await to(save()))[0]);'],
  [main, 'const [err] = to(save()); use(err);', 'const [err] = await to(save()); use(err);'],
  [main, 'use(await to(await save()));', 'use(await to(save()));'],
  [main, 'use(await to([1].map(save)));', 'use(await to(Promise.all([1].map(save))));'],
  [dropIn, 'await to(save());', 'const [_err] = await to(save());'],
  [dropIn, 'to(save())', 'const [_err] = await to(save())'],
  [
    dropIn,
    'const [_err] = await to(save()); await to(save());',
    'const [_err] = await to(save()); const [_err2] = await to(save());',
  ],
  [
    dropIn,
    'if (dirty) await to(save()); else use();',
    'if (dirty) { const [_err] = await to(save()); } else use();',
  ],
  [
    dropIn,
    'switch (dirty) { case true: await to(save()); }',
    'switch (dirty) { case true: { const [_err] = await to(save()); } }',
  ],
  [
    dropIn,
    'for (; dirty; to(save())) use();',
    'for (; dirty; await to(save()).then(() => null)) use();',
  ],
];

const programOf = (entry, code) => `import to from '${entry}';
export declare const dirty: boolean, save: () => Promise<number>, use: (value?: unknown) => void;
await save();
${code}`;

/** The one setting that the advice may need, as the manual shows it. */
const manual = readFileSync(join(root, 'docs/eslint.md'), 'utf8');
const [, destructuredArrayIgnorePattern] = /destructuredArrayIgnorePattern: '(.*?)'/.exec(manual);
const rules = { '@typescript-eslint/no-unused-vars': [2, { destructuredArrayIgnorePattern }] };

const lint = (code, preset) =>
  typed(code, [
    js.configs.recommended,
    ...ts.configs[preset],
    plugin.configs.recommended,
    { rules },
  ]);
const presets = ['recommended', 'strictTypeChecked'];

for (const [entry, before, after] of table) {
  test(`with ${entry}, ${before} becomes ${after}`, (t) => {
    const code = programOf(entry, before);
    const ours = lint(code, 'strictTypeChecked').filter(({ ruleId }) => /^await-b/.test(ruleId));
    const [{ range, text }] = ours.flatMap(({ suggestions }) => suggestions.map(({ fix }) => fix));
    const fixed = code.slice(0, range[0]) + text + code.slice(range[1]);
    t.is(fixed, programOf(entry, after));
    for (const preset of presets) t.deepEqual(lint(fixed, preset), [], preset);
  });
}

test('the form that a message gives for an unread or skipped error is clean', (t) => {
  const mistakes = [
    'const [err, value] = await to(save()); use(value);',
    'const pair = await to(save()); use(pair[1]);',
    'const [, value] = await to(save()); use(value);',
  ];
  for (const mistake of mistakes) {
    const reports = lint(programOf(main, mistake), 'recommended');
    const { message } = reports.find(({ ruleId }) => ruleId === 'await-bounce/check-error');
    t.regex(message, /`const \[_err, value]`|`const \[err, value]`.* name it `_err`/);
  }
  const advised = programOf(main, 'const [_err, value] = await to(save()); use(value);');
  for (const preset of presets) t.deepEqual(lint(advised, preset), [], preset);
});

test('we accept void before await, but the strict preset does not', (t) => {
  const reports = lint(programOf(main, 'void (await to(save()));'), 'strictTypeChecked');
  t.deepEqual(
    reports.map(({ ruleId }) => ruleId),
    ['@typescript-eslint/no-meaningless-void-operator'],
  );
});

test('a default needs no check, for the compiler or for any rule', (t) => {
  const onInstance = `import { strict } from 'await-bounce';
    const toOrDefault = to.create({ is: [], rethrow: 'bug' });
    const [, count] = await toOrDefault(save(), { defaults: 0 });
    await toOrDefault(save());
    await to(save(), { is: [], rethrow: [] });
    const [, total] = await strict(save(), { defaults: 0 });
    await strict(save(), { defaults: null });
    use(count + total);`;
  const recipes = ['function headlines', 'function audit', 'const everySecond'].map(exampleWith);
  for (const code of [...recipes, programOf(main, onInstance)]) {
    for (const preset of presets) t.deepEqual(lint(code, preset), [], preset);
  }
});
