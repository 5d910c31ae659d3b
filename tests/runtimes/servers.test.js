import test from 'ava';
import { build } from 'esbuild';
import { expected } from './programs/probe.js';
import { nodeOfVersion } from './installed.js';
import { addresses, importProbe, node26, project, tearDown, tool } from './setup.js';

const print = 'run().then((report) => console.log(JSON.stringify(report)));';
await project.write('main.js', importProbe + print);
await project.write(
  'main.cjs',
  `const run = async () => (await import('./probe.js')).probe(
    require('await-bounce'), require('await-bounce/await-to-js'), ${JSON.stringify(addresses)});
  ${print}`,
);
await project.write(
  'bounce.js',
  `import Bounce from '@hapi/bounce';
  import { isSystem } from 'await-bounce';
  Bounce.isSystem = () => true;
  console.log(isSystem(new Error()));`,
);

await project.write(
  'bounce.cjs',
  `const { isSystem } = require('await-bounce');
  require('@hapi/bounce').isSystem = () => true;
  console.log(isSystem(new Error()));`,
);

await project.write(
  'realm.js',
  `import { runInNewContext } from 'node:vm';
  import { isBug } from 'await-bounce';
  console.log(['TypeError', 'Error'].map((name) => isBug(runInNewContext('new ' + name))).join());`,
);
test.after.always(tearDown);

const deno = ['run', '--allow-net=127.0.0.1', '-R', '-E'];
const runtimes = {
  'Node 20': [nodeOfVersion(20)],
  'Node 26': [node26],
  'Bun 1.3': [tool('bun1.3/bin/bun'), '--no-install'],
  'Deno 2.5': [tool('deno2.5/deno'), ...deno],
  Bun: [tool('@oven/bun-linux-x64/bin/bun'), '--no-install'],
  Deno: [tool('@deno/linux-x64-glibc/deno'), ...deno],
};
const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_PROXY: '127.0.0.1' };

for (const [name, [binary, ...args]] of Object.entries(runtimes)) {
  const run = (file) => project.run(binary, [...args, file], { env });

  for (const file of ['main.js', 'main.cjs']) {
    test.serial(`${name} runs ${file}`, async (t) => {
      const { stdout, stderr } = await run(file);
      t.deepEqual(JSON.parse(stdout), expected);
      // Bun itself prints this for a corrupt body.
      t.is(stderr.replace(/^Decompression error: .*\n/gm, ''), '');
    });
  }

  test.serial(`${name} knows a bug from another realm`, async (t) => {
    t.is((await run('realm.js')).stdout, 'true,false\n');
  });

  test.serial(`${name} asks the real Bounce`, async (t) => {
    t.is((await run('bounce.js')).stdout, 'true\n');
    t.is((await run('bounce.cjs')).stdout, 'true\n');
  });
}

test.serial('workerd runs it without Node compatibility', async (t) => {
  const worker = `export default { async test() {
    console.log('report', JSON.stringify({ ...(await run()), node: typeof Buffer }));
  } };`;
  await project.write('worker.js', importProbe + worker);
  const { warnings } = await build({
    absWorkingDir: project.dir,
    entryPoints: ['worker.js'],
    outfile: 'worker.bundle.js',
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    conditions: ['workerd'],
  });
  t.deepEqual(warnings, []);

  await project.write(
    'worker.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "internet", network = (allow = ["127.0.0.1/32"])),
      (name = "main", worker = (
        modules = [(name = "worker", esModule = embed "worker.bundle.js")],
        compatibilityDate = "2025-01-01",
      )),
    ]);`,
  );
  const workerd = tool('@cloudflare/workerd-linux-64/bin/workerd');
  const { stdout, stderr } = await project.run(workerd, ['test', 'worker.capnp']);
  const [, report] = (stdout + stderr).match(/report (.*)/);
  t.deepEqual(JSON.parse(report), { ...expected, node: 'undefined' });
});
