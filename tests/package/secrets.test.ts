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
  await project.link('@electric-sql/pglite', '@sentry/node', 'axios', 'pino', 'tsx', 'winston');
});

/** All that a program prints. No source line of it has a secret, since a stack could quote one. */
async function outputOf(code) {
  await project.write('main.ts', code);
  const env = { NO_PROXY: '127.0.0.1', TOKEN: 'secret-token', CARD: 'secret-card' };
  const { stdout, stderr } = await project.run('node', ['--import=tsx', 'main.ts'], { env });
  return stdout + stderr;
}

const loggers = {
  'console.error': 'const log = undefined;',
  pino: "import pino from 'pino'; const log = pino();",
  winston: `import winston from 'winston';
    const log = winston.createLogger({ transports: [new winston.transports.Console()] });`,
};
const addresses = [`${url}/500`, `${url}/reset`, `${url}/cut`, `${url}/loop`, refused];
const payments = `
  for (const url of ${JSON.stringify(addresses)})
    await to(axios.post(url, { card: process.env.CARD }, { headers: { authorization: process.env.TOKEN } }));`;
const messages = /status code 500.*ECONNRESET.*aborted.*redirects.*ECONNREFUSED/s;

/** An example, whose instance is now the `to` of calls that all go on without their result. */
const withAxios = (text) =>
  `${exampleWith(text).replace(/export const \w+/, 'const instance')}
  import axios from 'axios'; const to = instance.create({ defaults: null });`;
const blanking = withAxios('config: undefined');
const choosing = withAxios('function log({');
const withLog = (logger, code) => logger + code.replace('create({', 'create({ log,');

for (const [name, logger] of Object.entries(loggers)) {
  test.serial(`${name} prints no secret once axios's three fields are blank`, async (t) => {
    const output = await outputOf(withLog(logger, blanking) + payments);
    t.regex(output, messages);
    t.notRegex(output, /secret/);
  });

  test.serial(`${name} prints the token and the body if none is`, async (t) => {
    const unblanked = blanking.replace(/errorExt = .*/, 'errorExt = {};');
    const output = await outputOf(withLog(logger, unblanked) + payments);
    t.regex(output, /secret-token/);
    t.regex(output, /secret-card/);
  });
}

const request = `axios.post('${url}/500', process.env.CARD, { headers: { authorization: process.env.TOKEN } })`;

const unreached = {
  'an error inside a wrapper': `await to(${request}.catch((cause) => { throw new Error('no payment', { cause }); }));`,
  'a reason that is no Error': 'await to(Promise.reject({ config: process.env.TOKEN }));',
  'a failure that stays thrown': `await to(${request}, { rethrow: 'any' }).catch(console.error);`,
  'what a log throws': `await to(Promise.reject(new Error()), { log: () => ${request} });`,
};
for (const [name, code] of Object.entries(unreached)) {
  test.serial(`blanking does not reach ${name}`, async (t) => {
    t.regex(await outputOf(blanking + code), /secret-token/);
  });
}

test.serial('chosen fields hold no secret, even of a wrapper or of no Error', async (t) => {
  const output = await outputOf(
    `${choosing} await to(${request});
    ${unreached['an error inside a wrapper']} ${unreached['a reason that is no Error']}`,
  );
  t.regex(output, /status code 500.*no payment.*Object error/s);
  t.notRegex(output, /secret/);
});

test.serial('the chosen fields are all that is printed', async (t) => {
  const line = '{"name":"AxiosError","message":"Request failed with status code 500",';
  t.is(
    await outputOf(`${choosing} await to(${request}, { errorExt: { page: 2 } });`),
    `${line}"code":"ERR_BAD_RESPONSE","page":2}\n`,
  );
});

test.serial("a refused fetch is logged with its cause's code", async (t) => {
  t.is(
    await outputOf(`${choosing} await to(fetch('${refused}'));`),
    '{"name":"TypeError","message":"fetch failed","causeCode":"ECONNREFUSED"}\n',
  );
});

test.serial('a chosen message can hold a secret', async (t) => {
  const output = await outputOf(`${choosing}
    import { PGlite } from '@electric-sql/pglite';
    const db = await PGlite.create();
    await to(fetch('${url}'.replace('//', '//app:' + process.env.TOKEN + '@')), { rethrow: [] });
    await to(db.query('select $1::text::int', [process.env.CARD]));
    await db.close();`);
  t.regex(output, /secret-token.*secret-card/s);
});

test.serial('a log that throws has the whole error printed', async (t) => {
  t.regex(await outputOf(`${choosing} await to(${request}, { log: () => null.field });`), /secret/);
});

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
