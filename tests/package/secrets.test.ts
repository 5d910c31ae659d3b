// What the manual promises about secrets, and what it warns of, as real loggers print it.

import test from 'ava';
import { exampleWith } from '../helpers/manual.js';
import { createProject } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer();
const project = await createProject();
test.after.always(() => Promise.all([close(), project.remove()]));
test.before(async () => {
  await project.installTarball();
  await project.link('@electric-sql/pglite', '@sentry/node', 'axios', 'pino', 'tsx');
});

/** All that a program prints. No source line of it has a secret, since a stack could quote one. */
async function outputOf(code) {
  await project.write('main.ts', code);
  const env = { NO_PROXY: '127.0.0.1', TOKEN: 'secret-token', CARD: 'secret-card' };
  const { stdout, stderr } = await project.run('node', ['--import=tsx', 'main.ts'], { env });
  return stdout + stderr;
}

const addresses = [`${url}/500`, `${url}/reset`, `${url}/cut`, `${url}/loop`, refused];
const payments = `
  for (const url of ${JSON.stringify(addresses)})
    await to(axios.post(url, { card: process.env.CARD }, { headers: { authorization: process.env.TOKEN } }));`;
const messages = /status code 500.*ECONNRESET.*aborted.*redirects.*ECONNREFUSED/s;

/** An example, whose instance is now the `to` of calls that all go on without their result. */
const withAxios = (text) =>
  `${exampleWith(text).replace(/export const \w+/, 'const instance')}
  import axios from 'axios'; const to = instance.create({ defaults: null });`;
const usual = withAxios('log: pino()');

for (const [name, code, level] of [
  ["the README's instance", usual, 50],
  ['the function for another level', withAxios('logger.warn'), 40],
]) {
  test.serial(`${name} prints no secret of axios`, async (t) => {
    const output = await outputOf(code + payments);
    t.regex(output, messages);
    t.notRegex(output, /secret/);
    t.like(JSON.parse(output.split('\n')[0]), { level, err: { type: 'AxiosError', status: 500 } });
  });
}

const request = `axios.post('${url}/500', process.env.CARD, { headers: { authorization: process.env.TOKEN } })`;

const limits = {
  'data that a message quotes': `
    import { PGlite } from '@electric-sql/pglite';
    const db = await PGlite.create();
    await to(db.query('select $1::text::int', [process.env.TOKEN]));
    await db.close();`,
  "a token in a URL's path": `await to(fetch('nowhere/' + process.env.TOKEN));`,
  'your own context': `await to(${request}, { errorExt: { token: process.env.TOKEN } });`,
  'a log function': `await to(${request}, { log: (err) => pino().error(err) });`,
  'console.warn': `await to(${request}, { log: console.warn });`,
  'a failure that stays thrown': `await to(${request}, { rethrow: 'any' }).catch(console.error);`,
};
for (const [name, code] of Object.entries(limits)) {
  test.serial(`as the manual says, a secret still gets out through ${name}`, async (t) => {
    t.regex(await outputOf(usual + code), /secret-token/);
  });
}

test.serial('Sentry gets the chosen fields and no secret', async (t) => {
  const output = await outputOf(`${withAxios('@sentry/node')}
    const print = async ({ body }) => (console.log(String(body)), {});
    Sentry.init({ dsn: 'http://key@127.0.0.1/1', transport: (o) => Sentry.createTransport(o, print) });
    await to(Promise.reject({ status: 404, token: process.env.TOKEN }), { errorExt: { page: 2 } });
    await to(${request}, { errorExt: { page: 3 } });
    await Sentry.flush();`);
  t.deepEqual(output.match(/"extra":{.*?}/g).sort(), [
    '"extra":{"status":404,"page":2}',
    '"extra":{"status":500,"page":3}',
  ]);
  t.notRegex(output, /secret/);
});
