// The production output of tools that ship only the files that they can trace, or take in only
// this package. Each is moved to where there is no other node_modules, started, and asked for a page.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { nodeFileTrace } from '@vercel/nft';
import test from 'ava';
import { rollup } from 'rollup';
import { freePort, poll } from './processes.js';
import { deployed, node26, project, tearDown, tool } from './setup.js';

test.after.always(tearDown);

const page = `
  async function page() {
    const [err] = await to(() => null.field);
    const [, fallback] = await to(Promise.reject(new Error()), { defaults: 'default', log: null });
    return { bug: err.name, fallback, isSystem: isSystem(err) };
  }`;
const imports = "import to, { isSystem } from 'await-bounce';";
const requires = "const to = require('await-bounce'); const { isSystem } = to;";

async function pageOf(t, file) {
  const port = await freePort();
  const server = spawn('node', [file], {
    cwd: join(file, '..'),
    env: { ...process.env, HOST: '127.0.0.1', PORT: port },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  t.teardown(() => (server.kill('SIGKILL'), exited));
  const response = await poll(() => fetch(`http://127.0.0.1:${port}/`));
  return [response.status, await response.json()];
}
const answer = [200, { bug: 'TypeError', fallback: 'default', isSystem: true }];
const hasBounce = (folder) => existsSync(deployed(`${folder}/node_modules/@hapi/bounce/lib`));

for (const nitro of ['nitropack2.13', 'nitropack']) {
  test.serial(`${nitro}: the output serves a route`, async (t) => {
    const app = join(project.dir, nitro);
    await project.write(`${nitro}/package.json`, '{ "type": "module" }');
    await project.write(
      `${nitro}/nitro.config.js`,
      `export default { compatibilityDate: '2025-01-01', nodeModulesDirs: ['${tool('')}'] };`,
    );
    await project.write(
      `${nitro}/routes/index.js`,
      `${imports + page} export default defineEventHandler(page);`,
    );
    await project.run(node26, [tool(`${nitro}/dist/cli/index.mjs`), 'build'], {
      cwd: app,
    });
    await cp(join(app, '.output'), deployed(nitro), { recursive: true, verbatimSymlinks: true });
    t.deepEqual(await pageOf(t, deployed(`${nitro}/server/index.mjs`)), answer);
    t.true(hasBounce(`${nitro}/server`));
  });
}

const listen = `
  createServer(async (_request, response) => response.end(JSON.stringify(await page())))
    .listen(process.env.PORT, process.env.HOST);`;
const servers = {
  'imported.mjs': `import { createServer } from 'node:http'; ${imports}`,
  'required.cjs': `const { createServer } = require('node:http'); ${requires}`,
};

for (const [entry, header] of Object.entries(servers)) {
  test.serial(`@vercel/nft: the files traced from ${entry} serve a page`, async (t) => {
    await project.write(entry, header + page + listen);
    const { fileList } = await nodeFileTrace([join(project.dir, entry)], { base: project.dir });
    for (const file of fileList) await cp(join(project.dir, file), deployed(`${entry}/${file}`));
    t.deepEqual(await pageOf(t, deployed(`${entry}/${entry}`)), answer);
    t.true(hasBounce(entry));
  });
}

// These take in this package, and leave every other bare import as it is.
test.before(() => project.write('alone.js', servers['imported.mjs'] + page + listen));

for (const [format, extension] of Object.entries({ esm: 'mjs', cjs: 'cjs' })) {
  test.serial(
    `tsup with skipNodeModulesBundle: the output serves a page as ${format}`,
    async (t) => {
      await project.write(
        'tsup.config.js',
        `export default {
        entry: ['alone.js'],
        format: '${format}',
        outDir: '${deployed('tsup')}',
        outExtension: () => ({ js: '.${extension}' }),
        skipNodeModulesBundle: true,
        noExternal: ['await-bounce'],
      };`,
      );
      const { stderr } = await project.run('node', [tool('tsup/dist/cli-default.js')]);
      t.is(stderr, '');
      t.deepEqual(await pageOf(t, deployed(`tsup/alone.${extension}`)), answer);
    },
  );

  test.serial(
    `Rollup with an external function: the output serves a page as ${format}`,
    async (t) => {
      const warnings = [];
      const bundle = await rollup({
        input: join(project.dir, 'alone.js'),
        external: (id) => id !== 'await-bounce' && !/^[./]/.test(id),
        plugins: [nodeResolve({ exportConditions: ['node'] })],
        onwarn: ({ message }) => warnings.push(message),
      });
      const file = deployed(`rollup/alone.${extension}`);
      await bundle.write({ format, file });
      t.deepEqual(warnings, []);
      t.deepEqual(await pageOf(t, file), answer);
    },
  );
}
