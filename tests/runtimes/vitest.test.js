import test from 'ava';
import { addresses, importProbe, lend, project, tearDown, tool } from './setup.js';

await lend('vitest');
await project.write(
  'app.test.js',
  `${importProbe}
  import assert from 'node:assert';
  import { expect, test } from 'vitest';
  import { expected } from './probe.js';

  test('the probe', async () => expect(await run()).toEqual(expected), 30_000);
  test('an assertion', async () => {
    expect((await api.to(() => assert.fail()))[0].code).toBe('ERR_ASSERTION');
  });`,
);
await project.write(
  'mock.test.js',
  `import { expect, test, vi } from 'vitest';
  import to, { isNetwork } from 'await-bounce';

  vi.mock('await-bounce', { spy: true });
  test('it can be spied on', async () => {
    const [err] = await to(fetch('${addresses.refused}'), { is: isNetwork });
    expect(isNetwork).toHaveBeenCalledWith(err);
  });`,
);
await project.write(
  'inline.config.js',
  "export default { test: { server: { deps: { inline: ['await-bounce'] } } } };",
);
test.after.always(tearDown);

for (const [how, args] of Object.entries({
  'with no settings': [],
  'with the package inlined': ['--config', 'inline.config.js'],
})) {
  test.serial(`Vitest ${how}`, async (t) => {
    const vitest = [tool('vitest/vitest.mjs'), 'run', '--reporter=json', ...args];
    const { stdout } = await project.run('node', vitest);
    t.like(JSON.parse(stdout), { numPassedTests: 3, numFailedTests: 0 });
  });
}
