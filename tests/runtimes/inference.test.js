// `res` has the type that `await` gives for the same call: each call, in each form of operation.

import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../helpers/project.js';
import { declarations, libraries, promises, untyped, values } from './library-calls.js';
import { lend, project, tearDown } from './setup.js';
import { compilers } from './typescript.js';

await lend(...libraries, '@nestjs/common', '@nestjs/config');
await project.link('@types/node', 'axios', 'p-map', 'p-retry');
await cp(join(root, 'tests/types/expect.ts'), join(project.dir, 'expect.ts'));
test.after.always(tearDown);

/** How `to` is called on the operation `OP`, and what `res` may be beside the call's own type. */
const callers = {
  'to(OP)': '| undefined',
  "to(OP, { is: 'any', rethrow: 'bug' })": '',
  "to(OP, { is: 'network', defaults: null, log: (err) => err.name })": '| null',
  'instance(OP)': '',
  'instance(OP, { errorExt: { id: 7 } })': '',
  'strict(OP)': '',
  "strict(OP, { is: 'network' })": '',
  'strict(OP, { defaults: null })': '| null',
};

function* formsOf(call) {
  for (const [caller, beside] of Object.entries(callers)) {
    for (const operation of [call, `() => ${call}`, `async () => ${call}`]) {
      yield [`await ${caller.replace('OP', operation)}`, beside];
    }
    if (values.includes(call)) yield [caller.replace('(OP', `.sync(() => ${call}`), beside];
  }
  yield [`await to(function () { return ${call}; })`, '| undefined'];
  yield [`await to((async () => ${call})())`, '| undefined'];
  yield [`await dropIn(${call})`, ''];
  yield [`await dropIn(${call}, { id: 7 })`, ''];
}

/** One line for each form, so that a compile error can be shown beside its code. */
const checksOf = (call) => [
  `(async () => { const awaited = await (${call});`,
  `typeOf(isAny(awaited)).is<${untyped.includes(call)}>(); // ${call}`,
  ...[...formsOf(call)].map(
    ([form, beside]) =>
      `{ const [err, res] = ${form}; if (!err) typeOf(res).is<typeof awaited ${beside}>(); }`,
  ),
  '});',
];

const header = `${declarations}
  import to, { strict } from 'await-bounce';
  import dropIn from 'await-bounce/await-to-js';
  import { typeOf } from './expect.js';
  declare function isAny<T>(value: T): 0 extends 1 & T ? true : false;
  const instance = to.create({ is: 'network', rethrow: 'unmatched' });`;

/** Each compile error of a program, with its line of code. */
async function errorsIn(code, tsc) {
  const compilerOptions = {
    target: 'es2022',
    module: 'node16',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };
  await project.write('main.ts', code);
  await project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  const lines = code.split('\n');
  return project.run('node', [tsc]).then(
    () => [],
    ({ message }) => message.replace(/^main\.ts\((\d+).*/gm, (error, n) => error + lines[n - 1]),
  );
}

const privateContext = `
  import { HttpException } from '@nestjs/common';
  import to from 'await-bounce';
  import { typeOf } from './expect.js';

  const options = { retries: 2 };
  const [err] = await to(fetch(''), { is: HttpException, errorExt: { options, response: 'none' } });
  if (err) typeOf([err.options.retries, err.getStatus()]).is<number[]>();
  if (err) typeOf(err.response).is<string>();`;

const limits = `
  import type { ConfigService } from '@nestjs/config';
  import to, { type Result } from 'await-bounce';
  import axios, { AxiosError, isAxiosError } from 'axios';
  import ky from 'ky';
  import { typeOf } from './expect.js';

  type Body = { message: string };
  const [guarded] = await to(axios.get(''), { is: isAxiosError });
  // @ts-expect-error the body is unknown
  guarded?.response?.data.message;
  const [classed] = await to(axios.get(''), { is: AxiosError });
  // @ts-expect-error the body is unknown
  classed?.response?.data.message;
  const [byGuard] = await to(axios.get(''), { is: isAxiosError<Body> });
  typeOf(byGuard?.response?.data.message).is<string | undefined>();
  const [byClass] = await to(axios.get(''), { is: AxiosError<Body> });
  typeOf(byClass?.response?.data.message).is<string | undefined>();

  declare const config: ConfigService, limit: Promise<number>;
  const [, wide] = await to(limit, { is: [], defaults: config.get('LIMIT') });
  // @ts-expect-error the default could be any value
  wide satisfies number | undefined;
  const [, exact] = await to(limit, { is: [], defaults: config.get<number>('LIMIT') });
  typeOf(exact).is<number | undefined>();

  declare const cached: Promise<Body> | undefined;
  declare function getBody<T>(): Promise<T>;
  typeOf((await to(() => cached ?? getBody()))[1]).is<unknown>();
  typeOf((await to(() => cached ?? getBody<Body>()))[1]).is<Body | undefined>();

  // @ts-expect-error the declared type does not reach the call
  const declared: Result<Body> = await to(ky('').json(), { is: 'any' });
  const written: Result<Body> = await to(ky('').json<Body>(), { is: 'any' });

  declare function list(cursor?: string): Promise<{ next?: string }>;
  for (let cursor: string | undefined = undefined; ; ) {
    // @ts-expect-error TS7022: the page is an implicit any
    const [err, page] = await to(list(cursor), { is: 'any' });
    if (err) break;
    cursor = page.next;
  }
  for (let cursor: string | undefined = undefined; ; ) {
    const [err, page] = await to(() => list(cursor), { is: 'any' });
    if (err) break;
    typeOf(page).is<{ next?: string }>();
    cursor = page.next;
  }`;

for (const [version, tsc] of Object.entries(compilers)) {
  test.serial(`TypeScript ${version} gives res the type that await gives`, async (t) => {
    const grid = [header, ...[...promises, ...values].flatMap(checksOf)].join('\n');
    t.deepEqual(await errorsIn(grid, tsc), []);
  });

  test.serial(`TypeScript ${version} takes context named like a private member`, async (t) => {
    t.deepEqual(await errorsIn(privateContext, tsc), []);
  });

  test.serial(`TypeScript ${version} has the manual's limits and their ways out`, async (t) => {
    t.deepEqual(await errorsIn(limits, tsc), []);
  });
}
