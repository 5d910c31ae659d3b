import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';

const { recommended } = plugin.configs;
const config = [
  recommended,
  { rules: { 'await-bounce/check-error': ['error', { globals: ['to'] }] } },
];
const lint = (code) => new Linter().verify(code, config);

const ignoredName = '`const [_err] = await to(…)`';
const parentheses = 'parentheses around `await to(…)`';

// The code, what its suggestion makes of it, and what the message names.
const table = [
  ['await to(save());', 'const [_err] = await to(save());', ignoredName],
  [
    'dirty && await (a ? to(p) : q);',
    'dirty && await (a ? to(p).then(() => null) : q);',
    '`await to(…).then(() => null)`',
  ],
  ['to(save());', 'const [_err] = await to(save());', ignoredName],
  ['() => { to(save()); }', '() => { void to(save()); }', '`void to(…)`'],
  [
    "import { strict } from 'await-bounce'; await strict(save());",
    "import { strict } from 'await-bounce'; const [_err] = await strict(save());",
    ignoredName,
  ],
  [
    'await Promise.all([to(p)]);',
    'await Promise.all([to(p).then(() => null)]);',
    '`await to(…).then(() => null)`',
  ],
  ['to.sync(save);', 'void to.sync(save);', '`void to.sync(…)`'],
  ['use(await to(save())[0]);', 'use((await to(save()))[0]);', parentheses],
  ['use(await (to(p)[0]));', 'use(((await to(p))[0]));', parentheses],
  ['use(await to(p)?.[0].code);', 'use((await to(p))?.[0].code);', parentheses],
  ['use(to(p)[0]);', 'use((await to(p))[0]);', parentheses],
  ['await to(p)[0] && stop()', '(await to(p))[0] && stop()', parentheses],
  ['go()\nawait to(p)[0] && stop()', 'go()\n;(await to(p))[0] && stop()', parentheses],
  ['if (a) await to(p)[0] && stop()', 'if (a) (await to(p))[0] && stop()', parentheses],
  [
    'use(to(ids.map(async () => {})));',
    'use(to(Promise.all(ids.map(async () => {}))));',
    '`Promise.all`',
  ],
  [
    'use(to(() => ids.map(async () => {})));',
    'use(to(() => Promise.all(ids.map(async () => {}))));',
    '`Promise.all`',
  ],
];

for (const [code, fixed, named] of table) {
  test(`${code} becomes ${fixed}`, (t) => {
    const [{ message, suggestions }] = lint(code);
    const [{ range, text }] = suggestions.map(({ fix }) => fix);
    t.true(message.includes(named), message);
    t.is(code.slice(0, range[0]) + text + code.slice(range[1]), fixed);
    t.deepEqual(lint(fixed), []);
  });
}

test('parentheses are not suggested where await would not parse', (t) => {
  t.like(lint('() => to(p)[0]'), [{ messageId: 'indexedPromise', suggestions: undefined }]);
});
