import { join } from 'node:path';
import test from 'ava';
import eslint9 from 'eslint9';
import { Linter } from '../../node_modules/eslint/lib/api.js';
import { testShapes } from '../helpers/lint-shapes.js';
import { lend, node26, project, tearDown, tool } from './setup.js';

const { default: plugin } = await import(
  join(project.dir, 'node_modules/await-bounce/dist/eslint.js')
);

test.after.always(tearDown);
test.before(async () => {
  await project.link('eslint', 'typescript');
  await lend('eslint8', 'eslint9', 'rxjs');
  await project.write(
    'eslint.config.mjs',
    `import plugin from 'await-bounce/eslint';
    export default [plugin.configs.recommended];`,
  );
  await project.write(
    'eslint.config.cjs',
    `const plugin = require('await-bounce/eslint');
    module.exports = [plugin.configs.recommended, { plugins: { 'await-bounce': plugin } }];`,
  );
  await project.write(
    'app.js',
    `import to from 'await-bounce';
    await to(save());
    const [, row] = await to(load());
    const [failure] = await to(load());
    let [err, user] = await to(load());
    [err, user] = await to(load());
    greet(user);
    if (err) throw err;
    const [late] = to(load());
    const result = await to(load());
    const hidden = await to(save())[0];
    for (const id of ids) {
      const pair = await to(load(id));
      const [err, rows] = pair;
      if (Array.isArray(rows)) show(rows);
      show(rows);
      if (err) break;
    }
    const [logged, admin] = await to(load());
    if (logged) console.log(logged);
    greet(admin.name);
    report(await to(await load()));
    const [[, a]] = await Promise.all([to(load())]);
    const [failed, guest] = await to(load());
    setUser(guest);
    setError(failed);
    let first, last;
    for (const id of ids) { const r = await to(save(id)); first = first || r[0]; }
    for (const id of ids) { const r = await to(poll(id)); last = r[0]; if (r[1] === 'done') break; }
    if (first || last) throw first || last;
    const [lost, jobs] = await to(ids.map(async (id) => save(id)));
    reply(lost, jobs[0]);
    to(load()).then(([unread, row]) => show(row));
    const total = await to(count());
    if (total > 0) stop();
    const { error, page } = await to(load());
    const [duplicate] = await to(insert(), { is: isDuplicate, rethrow: signal });
    if (duplicate) reply(409);
    const [, unsaved] = await to(save());
    if (unsaved) stop();
    { const [, error] = await to(save()); if (error) throw error; }`,
  );
  await project.write(
    '.oxlintrc.json',
    JSON.stringify({
      jsPlugins: ['await-bounce/eslint'],
      categories: { correctness: 'off' },
      rules: { 'await-bounce/check-error': 'error' },
    }),
  );
});

const expected = [
  [2, /^This result is discarded.* write `await to\(…, \{ is: \[] }\)`/],
  [3, /^The error is skipped.* name it `_err`/],
  [4, /^`failure` is never read after this\. Check it/],
  [5, /^`err` is overwritten before it is read\. Check it/],
  [7, /^The result is used before `err` has been looked at\. Check `err` first/],
  [9, /^This gives a promise, not a tuple\. Put `await` in front/],
  [10, /^`result\[0]` is never read/],
  [11, /^This indexes the promise/],
  [16, /^The result is used before `err`/],
  [21, /^A failure only logs `logged` and goes on, so this crashes on `undefined`/],
  [22, /^This is awaited before `to` is called, so its failure is thrown past `to`/],
  [23, /^The error is skipped/],
  [31, /^`to` does not wait for an array of promises.* `Promise.all`/],
  [32, /^A failure gets this far, and crashes here on `undefined`\. Leave if there is `lost`/],
  [33, /^`unread` is never read/],
  [35, /^This is the tuple `\[err, result]`, not the result/],
  [36, /The braces should be brackets/],
  [37, /leaves `duplicate` null, so it looks like success/],
  [39, /^The error is skipped/],
  [41, /^The error comes first in this tuple/],
];

for (const eslint of ['eslint8', 'eslint9', 'eslint']) {
  for (const config of ['eslint.config.mjs', 'eslint.config.cjs']) {
    test.serial(`the ${eslint} command reports with ${config}`, async (t) => {
      const args = [`node_modules/${eslint}/bin/eslint.js`, '-c', config, '-f', 'json', 'app.js'];
      const { code, stdout } = await t.throwsAsync(
        project.run('node', args, { env: { ESLINT_USE_FLAT_CONFIG: 'true' } }),
      );
      const [{ messages }] = JSON.parse(stdout);
      t.deepEqual([code, messages.length], [1, expected.length]);
      for (const [index, [line, message]] of expected.entries()) {
        t.like(messages[index], { line, ruleId: 'await-bounce/check-error', severity: 2 });
        t.regex(messages[index].message, message);
      }
    });
  }
}

test.serial('oxlint reports through jsPlugins', async (t) => {
  const args = [tool('oxlint/bin/oxlint'), '-f', 'json', 'app.js'];
  const { stdout } = await t.throwsAsync(project.run(node26, args));
  const reports = JSON.parse(stdout)
    .diagnostics.map(({ labels, message }) => ({ line: labels[0].span.line, message }))
    .sort((a, b) => a.line - b.line);
  t.deepEqual(
    reports.map(({ line }) => line),
    expected.map(([line]) => line),
  );
  for (const [index, [, message]] of expected.entries()) t.regex(reports[index].message, message);
});

for (const eslint of ['eslint9', 'eslint']) {
  test.serial(`the declarations fit those of ${eslint}`, async (t) => {
    await project.write(
      'config.ts',
      `import { defineConfig } from '${eslint}/config';
      import plugin from 'await-bounce/eslint';
      defineConfig(plugin.configs.recommended, { plugins: { 'await-bounce': plugin } });`,
    );
    const args = ['--noEmit', '--skipLibCheck', '--module', 'nodenext', 'config.ts'];
    t.is((await project.run('node', ['node_modules/typescript/bin/tsc', ...args])).stdout, '');
  });
}

const header = "import type { Observable } from 'rxjs';";
testShapes(test.serial, { title: 'ESLint 9', Linter: eslint9.Linter, plugin, project, header });
testShapes(test.serial, { title: 'ESLint 10', Linter, plugin, project, header });
