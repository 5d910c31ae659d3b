// What the manual says that other tools do with an error's context.

import test from 'ava';
import { lend, node26, project, tearDown } from './setup.js';

await lend('fastify', 'koa', 'roarr', 'react-server-dom-webpack');
test.after.always(tearDown);

async function report(subject, env) {
  const args = ['--conditions=react-server', 'context.js', subject];
  const { stdout } = await project.run(node26, args, {
    env: { ROARR_LOG: 'true', ...env },
  });
  return JSON.parse(stdout);
}

test.serial("Fastify and Koa send an error's status and headers to the client", async (t) => {
  t.deepEqual(await report('frameworks'), { fastify: [401, 'token'], koa: [401, 'token'] });
});

test.serial(
  "structuredClone, postMessage and React's server serialiser drop context",
  async (t) => {
    t.deepEqual(await report('serialisers'), {
      structuredClone: {},
      postMessage: ['no ads', {}],
      react: [true, false],
    });
  },
);

test.serial("in production, React's server serialiser drops an error's message too", async (t) => {
  t.deepEqual(await report('serverAction', { NODE_ENV: 'production' }), [false, true]);
});

test.serial('Roarr logs the message only with a function around it', async (t) => {
  t.deepEqual(await report('roarr'), [[['', 2]], [['no ads', 2]]]);
});
