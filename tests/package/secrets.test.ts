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
const choosing = withAxios('function summaryOf');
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

test.serial("the README's instance prints no secret of axios, as plain pino does", async (t) => {
  const output = await outputOf(withAxios('redact') + payments);
  t.regex(output, messages);
  t.notRegex(output, /secret/);
  t.regex(
    await outputOf(withAxios('redact').replace(/pino\(.*/, 'pino();') + payments),
    /secret-token/,
  );
});

const request = `axios.post('${url}/500', process.env.CARD, { headers: { authorization: process.env.TOKEN } })`;

const unreached = {
  'an error inside a wrapper': `await to(${request}.catch((cause) => { throw new Error('no payment', { cause }); }));`,
  'a reason that is no Error':
    'await to(Promise.reject({ config: { token: process.env.TOKEN } }));',
  'a failure that stays thrown': `await to(${request}, { rethrow: 'any' }).catch(console.error);`,
  'what a log throws': `await to(Promise.reject(new Error()), { log: () => ${request} });`,
};
for (const [name, code] of Object.entries(unreached)) {
  test.serial(`blanking does not reach ${name}`, async (t) => {
    t.regex(await outputOf(blanking + code), /secret-token/);
  });
}

test.serial('the summary holds no secret, even of a wrapper or of no Error', async (t) => {
  const output = await outputOf(
    `${choosing} ${payments}
    ${unreached['an error inside a wrapper']} ${unreached['a reason that is no Error']}`,
  );
  t.regex(output, messages);
  t.regex(output, /no payment.*status code 500.*Object error/s);
  t.notRegex(output, /secret/);
});

const summaryAfter = async (calls) => JSON.parse(await outputOf(choosing + calls));

test.serial('it has the code, and any context but an object', async (t) => {
  const errorExt = "{ page: 2, job: 'pay', row: 7n, retried: false, user: { id: 1 } }";
  const { stack, ...rest } = await summaryAfter(`await to(${request}, { errorExt: ${errorExt} });`);
  t.regex(stack, /^AxiosError: .*\n +at /);
  t.deepEqual(rest, {
    ...{ name: 'AxiosError', message: 'Request failed with status code 500' },
    ...{ code: 'ERR_BAD_RESPONSE', isAxiosError: true, status: 500 },
    ...{ page: 2, job: 'pay', row: '7', retried: false },
  });
});

test.serial('it has the place of a typo in a job', async (t) => {
  const { stack } = await summaryAfter(
    'await to(function sendMail() { null.field; }, { rethrow: [] });',
  );
  t.regex(stack, /^TypeError: .*\n +at sendMail \(.*main\.ts:\d+/);
});

test.serial('it has every cause, and ends on a cycle', async (t) => {
  const wrapped = `fetch('${refused}').catch((cause) => { throw new Error('no user', { cause }); })`;
  t.like(await summaryAfter(`await to(${wrapped});`), {
    message: 'no user',
    cause: { message: 'fetch failed', cause: { code: 'ECONNREFUSED' } },
  });
  t.like(await summaryAfter("await to(Promise.reject(new Error('late', { cause: 'why' })));"), {
    cause: 'why',
  });

  const cycle = `const inner = new Error('inner');
    inner.cause = new Error('outer', { cause: inner });
    await to(Promise.reject(inner.cause));`;
  t.like(await summaryAfter(cycle), {
    message: 'outer',
    cause: { message: 'inner', cause: undefined },
  });
});

test.serial('a field that is a text is printed, secret or not', async (t) => {
  t.like(await summaryAfter('await to(Promise.reject({ token: process.env.TOKEN }));'), {
    token: 'secret-token',
  });
});

test.serial('a message can hold a secret', async (t) => {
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
