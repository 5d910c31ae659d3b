import test from 'ava';
import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { addresses, project, tearDown, tool } from './setup.js';

// Jest with no settings loads CommonJS only.
await project.write('package.json', '{ "private": true }');
for (const file of ['probe.js', 'damaged.js', 'private.js']) {
  const source = await readFile(new URL(`programs/${file}`, import.meta.url), 'utf8');
  await project.write(file, (await transform(source, { format: 'cjs' })).code);
}

await project.write(
  'core.test.js',
  `const fs = require('node:fs/promises');
  const { once } = require('node:events');
  const { connect } = require('node:net');
  const to = require('await-bounce');

  test("errors from Node's core are foreign, and are sorted all the same", async () => {
    const log = jest.fn();
    const missing = fs.readFile('no-such-file');
    expect(await to(missing, { log, defaults: 0 })).toEqual([null, 0]);
    expect(log.mock.calls[0][0]).toBe(await missing.catch((err) => err));

    const [bug] = await to(fs.readFile(Symbol()));
    expect([bug instanceof TypeError, to.isBug(bug)]).toEqual([false, true]);
    expect(() => to.rethrow(bug, TypeError)).toThrow(bug);

    const [failed] = await to(() => require('node:assert').fail());
    expect(failed.code).toBe('ERR_ASSERTION');

    const socket = connect(${new URL(addresses.refused).port}, '127.0.0.1');
    const [refused] = await to(once(socket, 'ready'), { is: 'network' });
    expect(refused.code).toBe('ECONNREFUSED');
  });

  test("the environment's own abort is an error", async () => {
    const { reason } = AbortSignal.abort();
    const [err] = await to(Promise.reject(reason), { is: 'abort', errorExt: { id: 7 } });
    expect([err instanceof DOMException, err.name, err.id]).toEqual([true, 'AbortError', 7]);
    expect(reason.id).toBe(undefined);
    expect((await to(Promise.reject(reason), { is: 'abort' }))[0]).toBe(reason);
  });`,
);
await project.write(
  'mock.test.js',
  `jest.mock('await-bounce/await-to-js');
  test('the drop-in can be mocked', async () => {
    require('await-bounce/await-to-js').default.mockResolvedValue([null, 'mocked']);
    expect(await require('await-bounce/await-to-js').default()).toEqual([null, 'mocked']);
  });`,
);
await project.write(
  'fetch.test.js',
  `const { probe, expected } = require('./probe.js');
  test('the probe', async () => {
    const entries = [require('await-bounce'), require('await-bounce/await-to-js').default];
    expect(await probe(...entries, ${JSON.stringify(addresses)})).toEqual(expected);
  });`,
);

await project.write(
  'factory.js',
  `'use strict';
  test.each(['await-bounce', 'await-bounce/await-to-js'])('a factory for %s', (entry) => {
    jest.doMock(entry, () =>
      Object.assign(jest.requireActual(entry), { __esModule: true, default: () => 'mocked' }),
    );
    expect(require(entry).default()).toBe('mocked');
  });`,
);

test.after.always(tearDown);

async function passedTests(...args) {
  const { stdout } = await project.run('node', [tool('jest/bin/jest.js'), '--json', ...args]);
  return JSON.parse(stdout).numPassedTests;
}

test.serial('Jest with no settings', async (t) => {
  t.is(await passedTests(), 4);
});

test.serial('Jest with jsdom, which has no fetch', async (t) => {
  t.is(await passedTests('--env', tool('jest-environment-jsdom'), 'core.test', 'mock.test'), 3);
});

test.serial('a factory of jest.mock can assign __esModule', async (t) => {
  t.is(await passedTests('--testRegex', 'factory\\.js$'), 2);
});

test.serial("proxyquire stubs a default import in the manual's form", async (t) => {
  const proxyquire = createRequire(import.meta.url)('proxyquire');
  for (const [index, entry] of ['await-bounce', 'await-bounce/await-to-js'].entries()) {
    const source = `import to from '${entry}'; export const load = () => to(1);`;
    await project.write(`stubbed${index}.js`, (await transform(source, { format: 'cjs' })).code);
    const loadWith = (stub) =>
      proxyquire(join(project.dir, `stubbed${index}.js`), { [entry]: stub }).load();
    t.is(loadWith({ __esModule: true, default: () => 'stubbed' }), 'stubbed');
    t.deepEqual(await loadWith(() => 'stubbed'), [null, 1]);
  }
});

for (const esModuleInterop of [true, false]) {
  test.serial(
    `ts-jest can spy on both entries, with esModuleInterop ${esModuleInterop}`,
    async (t) => {
      const tsconfig = { module: 'commonjs', esModuleInterop, ignoreDeprecations: '6.0' };
      const transform = { '\\.ts$': [tool('ts-jest'), { tsconfig, diagnostics: false }] };
      for (const [index, entry] of ['await-bounce', 'await-bounce/await-to-js'].entries()) {
        await project.write(
          `app${index}.ts`,
          `import to, { to as named } from '${entry}';
        export const load = { default: () => to(1), to: () => named(1) };`,
        );
        await project.write(
          `spy${index}.ts`,
          `import * as imported from '${entry}';
        import { load } from './app${index}';
        afterEach(() => jest.restoreAllMocks());

        for (const [how, entry] of Object.entries({ imported, required: require('${entry}') })) {
          test.each(['default', 'to'])(how + ': %s', async (name) => {
            expect(await load[name]()).toEqual([null, 1]);
            jest.spyOn(entry, name).mockResolvedValue([null, 'spied']);
            expect(await load[name]()).toEqual([null, 'spied']);
          });
        }`,
        );
      }
      t.is(
        await passedTests('--config', JSON.stringify({ transform, testRegex: 'spy.\\.ts$' })),
        8,
      );
    },
  );
}
