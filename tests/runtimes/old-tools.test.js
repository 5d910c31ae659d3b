// Tools that ignore `exports`, and engines that stop at ES2017.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createContext, runInContext } from 'node:vm';
import { parse } from 'acorn';
import test from 'ava';
import { transform } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import webpack from 'webpack4';
import { addresses, lend, node26, project, tearDown, tool } from './setup.js';

await project.write('package.json', '{ "name": "app", "private": true }');
await lend('eslint-plugin-import');
test.after.always(tearDown);

const read = (file) => readFile(join(project.dir, file), 'utf8');

const expected = {
  success: [null, 1],
  fields: ['why', 'why', 8, 0, 7],
  wrapped: true,
  bug: 'TypeError',
  fault: 'fault',
  named: ['nope', null],
  required: ['function', 'function'],
};

/** What V8 has to lose to pass for an engine of 2017. */
const aging = `
  const later = [
    [Object, 'hasOwn fromEntries groupBy'],
    [Array.prototype, 'at flat flatMap findLast findLastIndex toReversed toSorted with'],
    [String.prototype, 'at matchAll replaceAll trimStart trimEnd'],
    [Promise, 'allSettled any'],
    [Promise.prototype, 'finally'],
    [this, 'AggregateError BigInt WeakRef'],
  ];
  for (const [holder, keys] of later) for (const key of keys.split(' ')) delete holder[key];
  for (const name of ['Error', 'TypeError']) {
    this[name] = new Proxy(this[name], { construct: (type, [message]) => new type(message) });
  }`;

/** What a bundle of old-app.js prints on such an engine, which has no Node and no DOM. */
function runOnOldEngine(bundle) {
  return new Promise((resolve, reject) => {
    const context = createContext({ console: { log: resolve, error: reject } });
    runInContext(aging, context);
    runInContext(bundle, context);
  }).then(JSON.parse);
}

test.serial('every file of the main entry and the drop-in parses as ES2017', async (t) => {
  const builds = ['index', 'portable', 'await-to-js'].flatMap((name) => [
    `${name}.js`,
    `${name}.cjs`,
  ]);
  for (const file of [...builds, 'legacy/index.js', 'legacy/await-to-js.js']) {
    const code = await read(`node_modules/await-bounce/dist/${file}`);
    t.notThrows(() => parse(code, { ecmaVersion: 2017, sourceType: 'module' }), file);
  }
});

async function bundleWithWebpack(t, entry, more) {
  const stats = await promisify(webpack)({
    mode: 'none',
    context: project.dir,
    entry,
    output: { path: join(project.dir, 'out'), hashFunction: 'sha256' },
    ...more,
  });
  const { errors, warnings, modules } = stats.toJson();
  t.deepEqual([...errors, ...warnings], []);
  t.notRegex(modules.map(({ name }) => name).join(), /@hapi|\.cjs/);
  return read('out/main.js');
}

for (const target of ['web', 'node']) {
  test.serial(`webpack 4 bundles it for ${target}`, async (t) => {
    const bundle = await bundleWithWebpack(t, './old-app.js', { target });
    t.deepEqual(await runOnOldEngine(bundle), expected);
  });
}

test.serial('a chunk that webpack 4 could not load is a network failure', async (t) => {
  await project.write('chunk.js', 'export default 1;');
  await project.write(
    'lazy.js',
    `import to from 'await-bounce';
    to(import('./chunk.js'), { is: 'network' }).then(([err]) => report(err && err.name));`,
  );
  const bundle = await bundleWithWebpack(t, './lazy.js');
  const { window } = new JSDOM('', {
    url: addresses.refused,
    runScripts: 'dangerously',
    resources: 'usable',
    virtualConsole: new VirtualConsole(),
  });
  const name = new Promise((resolve) => (window.report = resolve));
  window.eval(bundle);
  t.is(await name, 'ChunkLoadError');
});

for (const exports of [false, true]) {
  test.serial(`Metro bundles it ${exports ? 'with' : 'without'} package exports`, async (t) => {
    const config = {
      watchFolders: [tool('metro-runtime')],
      resolver: {
        useWatchman: false,
        extraNodeModules: { 'metro-runtime': tool('metro-runtime') },
        resolverMainFields: ['react-native', 'browser', 'main'],
        unstable_enablePackageExports: exports,
      },
      cacheStores: [],
      maxWorkers: 1,
    };
    await project.write(
      'metro.config.js',
      `module.exports = ${JSON.stringify(config)};
      module.exports.transformer = { getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }) };`,
    );
    const args = [
      'build',
      'old-app.js',
      '--platform',
      'ios',
      '--out',
      'metro.js',
      '--minify',
      'false',
    ];
    await project.run(node26, [tool('metro/src/cli.js'), ...args]);
    const bundle = await read('metro.js');
    t.notRegex(bundle, /@hapi/);
    t.deepEqual(await runOnOldEngine(bundle), expected);
  });
}

test.serial('Jest 27 loads and mocks it', async (t) => {
  const { code } = await transform(await read('old-app.js'), { format: 'cjs' });
  await project.write('jest/app.js', code);
  await project.write(
    'jest/app.test.js',
    `test('the app', async () => {
      const answers = await require('./app.js').report;
      expect(JSON.stringify(answers)).toBe(${JSON.stringify(JSON.stringify(expected))});
    });`,
  );
  await project.write(
    'jest/mock.test.js',
    `jest.mock('await-bounce/await-to-js');
    test('the mock', () => {
      expect(jest.isMockFunction(require('await-bounce/await-to-js').default)).toBe(true);
    });`,
  );
  for (const env of ['node', 'jsdom']) {
    const args = [tool('jest27/bin/jest.js'), '--json', '--silent', '--env', env];
    t.is(JSON.parse((await project.run('node', args)).stdout).numPassedTests, 2, env);
  }
});

test.serial("eslint-plugin-import's default resolver finds every entry", async (t) => {
  await project.write(
    'imports.js',
    `import main, { isBug } from 'await-bounce';
    import to from 'await-bounce/await-to-js';
    import plugin from 'await-bounce/eslint';
    import missing from 'await-bounce/missing';`,
  );
  await project.write(
    'eslint.config.cjs',
    "module.exports = [require('eslint-plugin-import').flatConfigs.recommended];",
  );
  const args = [tool('eslint9/bin/eslint.js'), '-f', 'json', 'imports.js'];
  const [{ messages }] = JSON.parse((await t.throwsAsync(project.run('node', args))).stdout);
  t.deepEqual(
    messages.map(({ message }) => message),
    ["Unable to resolve path to module 'await-bounce/missing'."],
  );
});
