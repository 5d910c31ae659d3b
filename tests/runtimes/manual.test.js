// What the manual says of libraries that `npm test` does not install.

import { join } from 'node:path';
import test from 'ava';
import { root } from '../helpers/project.js';
import { exampleWith, posting } from '../helpers/manual.js';
import { addresses, lend, outputOf, project, tearDown } from './setup.js';

await lend('@sveltejs/kit', '@trpc/client', 'axios', 'axios-mock-adapter', 'react-router');
await lend('@nestjs/common', '@nestjs/core', '@nestjs/platform-express', 'effect', 'effect3');
await lend('semver', 'express', 'image-size', 'jose');
await lend('@tanstack/router-core');
test.after.always(tearDown);

test.serial(
  "a deadline for tRPC needs the recipe's predicate, which spares a cancel",
  async (t) => {
    const output = await outputOf(`${exampleWith('deadline.aborted')}
    import { createTRPCClient, httpLink } from '@trpc/client';
    import to from 'await-bounce';

    const client = createTRPCClient({ links: [httpLink({ url: '${addresses.url}/hang' })] });
    async function matches(ruleFor, deadline, signal = deadline) {
      const query = client.me.query(undefined, { signal });
      return (await to(query, { is: ruleFor(deadline), log: null }))[0] !== null;
    }
    console.log(
      await matches((deadline) => deadline, AbortSignal.timeout(50)),
      await matches(missed, AbortSignal.timeout(50)),
      await matches(missed, AbortSignal.timeout(60_000), AbortSignal.abort()),
    );`);
    t.is(output, 'false true false\n');
  },
);

test.serial("a mock is 'network' only with the client's real code", async (t) => {
  const output = await outputOf(`
    import { isNetwork } from 'await-bounce';
    import axios, { AxiosError } from 'axios';
    import MockAdapter from 'axios-mock-adapter';

    const mock = new MockAdapter(axios);
    mock.onGet('/plain').networkError();
    mock.onGet('/coded').reply(() => Promise.reject(new AxiosError('Network Error', 'ERR_NETWORK')));
    for (const path of ['/plain', '/coded']) console.log(await axios.get(path).catch(isNetwork));`);
  t.is(output, 'false\ntrue\n');
});

test.serial("NestJS's detached method throws, so the console gets both errors", async (t) => {
  const output = await outputOf(`
    import { Logger } from '@nestjs/common';
    import to from 'await-bounce';

    console.error = (err) => console.log(err.name);
    for (const log of [Logger.error, new Logger().error]) await to(Promise.reject(new Error()), { log });`);
  t.is(output, 'Error\nTypeError\nError\nTypeError\n');
});

test.serial('the guards of React Router and SvelteKit keep their fields', async (t) => {
  const output = await outputOf(`
    import { error, isHttpError } from '@sveltejs/kit';
    import to from 'await-bounce';
    import { createStaticHandler, isRouteErrorResponse } from 'react-router';

    const router = createStaticHandler([{ path: '/' }]);
    async function route() {
      const context = await router.query(new Request('http://127.0.0.1/gone'));
      if ('errors' in context) throw Object.values(context.errors ?? {})[0];
    }
    const [routed] = await to(route, { is: isRouteErrorResponse });
    if (routed) console.log(routed.status satisfies number, routed.statusText, routed.data);

    const [refused] = await to(() => error(403, 'no entry'), { is: isHttpError });
    if (refused) console.log(refused.status satisfies number, refused.body.message);`);
  t.is(output, '404 Not Found Error: No route matches URL "/gone"\n403 no entry\n');

  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--noEmit', '--skipLibCheck'];
  const options = ['--strict', '--module', 'nodenext', 'main.ts'];
  t.is((await project.run('node', [...tsc, ...options])).stdout, '');
});

test.serial("NestJS answers with an HttpException's response and status", async (t) => {
  const output = await outputOf(`import { strict } from 'await-bounce';
    import { Controller, Get, Module, NotFoundException } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';

    const instances = [{}, { response: undefined }, { status: 401 }].map((errorExt) => strict.create({ errorExt }));
    let current;
    class Users {
      async user() {
        const [err] = await current(Promise.reject(new NotFoundException('no user')));
        throw err;
      }
    }
    Get()(Users.prototype, 'user', Object.getOwnPropertyDescriptor(Users.prototype, 'user'));
    Controller()(Users);
    class App {}
    Module({ controllers: [Users] })(App);

    const app = await NestFactory.create(App, { logger: false, forceCloseConnections: true });
    await app.listen(0, '127.0.0.1');
    for (current of instances) {
      const response = await fetch(await app.getUrl());
      console.log(response.status, await response.text());
    }
    await app.close();`);
  const body = '{"message":"no user","error":"Not Found","statusCode":404}';
  t.is(output, `404 ${body}\n404 {"statusCode":404}\n401 ${body}\n`);
});

test.serial('Effect 3 rebuilds a bug, and an Effect that nobody runs is a value', async (t) => {
  const output = await outputOf(`
    import to, { isBug } from 'await-bounce';
    for (const version of ['effect3', 'effect']) {
      const { Effect } = await import(version);
      const broken = Effect.sync(() => null.field);
      const [err, value] = await to(broken, { is: 'any' });
      console.log(await Effect.runPromise(broken).catch(isBug), err, value === broken);
    }`);
  t.is(output, 'false null true\ntrue null true\n');
});

test.serial(
  'bad data is a TypeError to semver and Headers, and a RangeError to Intl',
  async (t) => {
    const output = await outputOf(`
    import to from 'await-bounce';
    import semver from 'semver';

    const calls = [() => semver.major('latest'), () => new Headers({ a: '\\0' }), () => new Intl.Locale('?')];
    for (const call of calls) {
      const sorting = to(call, { is: TypeError, rethrow: 'unmatched' });
      console.log(await sorting.then(([err]) => err && 'returned', (thrown) => thrown.name));
    }`);
    t.is(output, 'returned\nreturned\nRangeError\n');
  },
);

test.serial('rethrow: [] returns every bad token and upload, and a class does not', async (t) => {
  const output = await outputOf(`
    import { isBug, strict } from 'await-bounce';
    import { imageSize } from 'image-size';
    import { jwtVerify, SignJWT } from 'jose';

    const key = new Uint8Array(32);
    const expired = await new SignJWT({ exp: 1 }).setProtectedHeader({ alg: 'HS256' }).sign(key);
    const otherAlgorithm = expired.replace(/^[^.]*/, Buffer.from('{"alg":"RS256"}').toString('base64url'));
    for (const call of [
      ...[otherAlgorithm, expired].map((token) => () => jwtVerify(token, key)),
      ...['no image '.repeat(9), ''].map((text) => () => imageSize(Buffer.from(text))),
    ]) {
      const [err] = await strict(call, { rethrow: [] });
      const byClass = await strict(call, { is: TypeError, rethrow: [] }).then(() => 'returned', () => 'thrown');
      console.log(err.name, isBug(err), byClass);
    }`);
  t.deepEqual(output.trimEnd().split('\n'), [
    'TypeError true returned',
    'JWTExpired false thrown',
    'TypeError true returned',
    'RangeError true thrown',
  ]);
});

test.serial('Express 5 logs a bug and answers 500 with no wrapper', async (t) => {
  const unwrapped = exampleWith('const emails').replace('route(postUser)', 'postUser');
  const output = await outputOf(unwrapped + posting([{ email: 'Ann@Shop' }, {}]));
  t.regex(output, /^201\n500\nTypeError: .*toLowerCase/);
});

test.serial("Response matches the routers' redirects, but not data() or notFound()", async (t) => {
  const output = await outputOf(`
    import * as tanstack from '@tanstack/router-core';
    import { strict as to } from 'await-bounce';
    import { data, redirect } from 'react-router';

    const added = [{ type: 'DataWithResponseInit' }, tanstack.isNotFound];
    for (const reason of [redirect('/'), tanstack.redirect({ href: '/' }), data('gone', 404), tanstack.notFound()]) {
      const fateWith = (...more) => to(Promise.reject(reason), { rethrow: [Response, ...more] })
        .then(([err]) => err.cause === reason && 'cause', (thrown) => thrown === reason && 'thrown');
      console.log(await fateWith(), await fateWith(...added));
    }`);
  t.is(output, 'thrown thrown\n'.repeat(2) + 'cause thrown\n'.repeat(2));
});
