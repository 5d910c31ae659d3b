import test from 'ava';
import ts from 'typescript5.0';
import { addresses, lend, node26, project, tearDown } from './setup.js';

await lend('@nestjs/common', '@sinclair/typebox', '@vitest/spy', 'jest-mock', 'jquery', 'jsdom');
await lend('mongodb', 'mysql2', 'openai', 'semver', 'testdouble', 'whatwg-fetch', 'zod');

const classes = `
  export class Redirect {
    constructor(public location: string) {}
    status() { return 302; }
  }
  export class Gone extends Redirect {}`;
await project.write('es5.js', ts.transpile(classes, { target: 'es5', module: 'esnext' }));
test.after.always(tearDown);

const run = (subject) => project.run(node26, ['libraries.js', subject, JSON.stringify(addresses)]);
const report = async (subject) => JSON.parse((await run(subject)).stdout);

test.serial('drivers and SDKs are sorted by convention', async (t) => {
  t.deepEqual(await report('drivers'), {
    mongodb: 'network',
    mysqlRefused: 'network',
    mysqlSilent: 'network,timeout',
    openaiRefused: 'network',
    openaiTimeout: 'timeout',
    openaiAborted: 'abort',
  });
});

test.serial(
  "TypeBox's AssertError is no bug in either build, but semver's TypeError is",
  async (t) => {
    t.deepEqual(await report('badData'), {
      typebox: ['AssertError', 'other', false],
      semver: 'bug',
    });
  },
);

const told = [true, false];

test.serial('constructors without class syntax are classes', async (t) => {
  t.deepEqual(await report('classes'), { zod: told, polyfill: told, es5: told, es5Subclass: told });
});

test.serial('test doubles are predicates', async (t) => {
  t.deepEqual(await report('doubles'), [told, told, told, told]);
});

test.serial("an async function can return the Error made from jQuery's jqXHR", async (t) => {
  t.deepEqual(await report('jquery'), [true, 500]);
});

test.serial("NestJS's Logger class logs the failure", async (t) => {
  const { stdout, stderr } = await run('nest');
  t.is(stdout, '[null,0]\n');
  t.regex(stderr, /^\[Nest] .* ERROR Error: no ads\n\s+at /);
  t.notRegex(stderr, /TypeError/);
});
