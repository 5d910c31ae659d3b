// What the manual says of libraries that `npm test` does not install.

import { join } from 'node:path';
import test from 'ava';
import { root } from '../helpers/project.js';
import { exampleWith } from '../helpers/manual.js';
import { addresses, lend, node26, project, tearDown } from './setup.js';

await lend('@sveltejs/kit', '@trpc/client', 'axios', 'axios-mock-adapter', 'react-router');
test.after.always(tearDown);

/** Node 26 strips the types. */
async function outputOf(code) {
  await project.write('main.ts', code);
  return (await project.run(node26, ['main.ts'])).stdout;
}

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
