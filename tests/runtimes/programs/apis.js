// Asks a real tRPC or GraphQL server whose database is down, and prints the names of the failures.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql, parse } from 'graphql';
import { host, printNames, refused, refusedPort, url } from './task.js';

const askDatabase = () => once(connect(refusedPort, host), 'connect');

async function serve(handler) {
  const server = createServer(handler).listen(0, host);
  await once(server, 'listening');
  return `http://${host}:${server.address().port}`;
}

/** `ask` sends one request to the API at an address. */
const failuresOf = (api, ask) => ({
  databaseDown: () =>
    ask(api).catch((err) => {
      // An answer without these words would be nameless whatever we did.
      if (err.message.startsWith('connect ECONNREFUSED')) throw err;
    }),
  apiDown: () => ask(refused),
  reset: () => ask(`${url}/reset`),
});

async function apollo({ ApolloClient, HttpLink, InMemoryCache }) {
  const api = await serve(async (request, response) => {
    const schema = buildSchema('type Query { me: String }');
    const { query: source } = await json(request);
    const result = await graphql({ schema, source, rootValue: { me: askDatabase } });
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(result));
  });
  return failuresOf(api, (uri) =>
    new ApolloClient({ link: new HttpLink({ uri }), cache: new InMemoryCache() }).query({
      query: parse('{ me }'),
    }),
  );
}

await printNames({
  async tRPC() {
    const { initTRPC } = await import('@trpc/server');
    const { createHTTPHandler } = await import('@trpc/server/adapters/standalone');
    const { createTRPCClient, httpLink } = await import('@trpc/client');
    const { router, procedure } = initTRPC.create();
    const api = await serve(
      createHTTPHandler({ router: router({ me: procedure.query(askDatabase) }) }),
    );
    return failuresOf(api, (address) => {
      // The link appends the procedure's name, and the route that resets takes no such path.
      const link = httpLink({
        url: api,
        fetch: (to, init) => fetch(address === api ? to : address, init),
      });
      return createTRPCClient({ links: [link] }).me.query();
    });
  },

  'Apollo Client 3': async () => apollo((await import('apollo3/core/core.cjs')).default),
  'Apollo Client 4': async () => apollo(await import('@apollo/client')),

  async 'Supabase Functions'() {
    const { FunctionsClient } = await import('@supabase/functions-js');
    const invoke = (address, name) => async () => {
      throw (await new FunctionsClient(address).invoke(name)).error;
    };
    return {
      databaseDown: invoke(url, 'relay'),
      apiDown: invoke(refused, 'json'),
      reset: invoke(url, 'reset'),
    };
  },

  async 'Supabase queries'() {
    const { PostgrestClient } = await import('@supabase/postgrest-js');
    const answer = {
      code: '57P01',
      message: 'terminating connection due to administrator command',
    };
    const api = await serve((_request, response) =>
      response.writeHead(503).end(JSON.stringify(answer)),
    );
    const select = (address) =>
      new PostgrestClient(address, { retry: false }).from('users').select();
    return {
      returned: async () => Promise.reject((await select(api)).error),
      thrown: () => select(api).throwOnError(),
      apiDown: () => select(refused).throwOnError(),
    };
  },
});
