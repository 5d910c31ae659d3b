import test from 'ava';
import { createProject } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer();
test.after.always(close);

const program = `
async function outcomes(to) {
  const logged = [];
  const options = { log: (err) => logged.push(err.code), defaults: 'default', rethrow: 'bug' };
  const [, body] = await to(fetch('${url}/json').then((response) => response.json()), options);
  const [err] = await to(fetch('${refused}'), { ...options, errorExt: { id: 7 } });
  const [, fallback] = await to(readFile('no-such-file'), options);
  const bug = await to(() => null.field, options).catch((reason) => reason.name);
  return [body, err.message, err.id, isNetwork(err), fallback, logged, bug];
}
Promise.all(forms.map(outcomes)).then((all) => console.log(JSON.stringify(all)));
`;
const outcomes = [{ ok: true }, 'fetch failed', 7, true, 'default', ['ENOENT'], 'TypeError'];

const programs = {
  'main.mjs': `
    import { readFile } from 'node:fs/promises';
    import to, { to as named, isNetwork } from 'await-bounce';
    const forms = [to, named, to.create({})];`,
  'main.cjs': `
    const { readFile } = require('node:fs/promises');
    const to = require('await-bounce');
    const { isNetwork } = to;
    const forms = [to, to.to, to.default];`,
};

for (const install of ['installTarball', 'installFromGit']) {
  test(`${install}: ESM and CommonJS get every outcome`, async (t) => {
    const project = await createProject();
    t.teardown(project.remove);
    await project[install]();

    for (const [file, header] of Object.entries(programs)) {
      await project.write(file, header + program);
      const { stdout, stderr } = await project.run('node', [file]);
      t.deepEqual(JSON.parse(stdout), [outcomes, outcomes, outcomes], file);
      t.is(stderr, '');
    }
  });
}
