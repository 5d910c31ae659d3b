// Provokes the failures of one SDK, and prints the names that each has.

import { host, ports, printNames, refused, refusedPort, soon, url } from './task.js';

/** The SDKs that Stainless generates all work alike. */
function likeOpenai(Client) {
  const get = (baseURL, path, options, fetch) => () =>
    new Client({ apiKey: 'none', baseURL, maxRetries: 0, fetch }).get(path, options);
  return {
    refused: get(refused, '/json'),
    timeout: get(url, '/hang', { timeout: 100 }),
    cancelled: get(url, '/hang', { signal: AbortSignal.abort() }),
    bugInOwnFetch: get(url, '/json', {}, async () => null.field),
    wrongKey: get(url, '/401'),
  };
}

const sdks = {
  async tanstack() {
    const { QueryClient } = await import('@tanstack/query-core');
    const client = new QueryClient();
    return {
      cancelled() {
        soon(() => client.cancelQueries());
        return client.fetchQuery({ queryKey: ['user'], queryFn: () => new Promise(() => {}) });
      },
    };
  },

  openai: async () => likeOpenai((await import('openai')).default),
  groq: async () => likeOpenai((await import('groq-sdk')).default),
  anthropic: async () => likeOpenai((await import('@anthropic-ai/sdk')).default),

  async stripe() {
    const { default: Stripe } = await import('stripe');
    const charges = (port) => () =>
      new Stripe('none', {
        host,
        port,
        protocol: 'http',
        timeout: 100,
        maxNetworkRetries: 0,
      }).charges.list();
    return { refused: charges(refusedPort), timeout: charges(ports.silent) };
  },

  async serialised() {
    const { configureStore, createAsyncThunk } = await import('@reduxjs/toolkit');
    const { PostgrestClient } = await import('@supabase/postgrest-js');
    const { dispatch } = configureStore({ reducer: () => 0 });
    const thunk = (load) => () => dispatch(createAsyncThunk('load', load)()).unwrap();
    const select = (address, signal) => async () => {
      throw (
        await new PostgrestClient(address, { retry: false })
          .from('hang')
          .select()
          .abortSignal(signal)
      ).error;
    };
    return {
      reduxRefused: thunk(() => fetch(refused)),
      reduxDeadline: thunk(() => fetch(`${url}/hang`, { signal: AbortSignal.timeout(100) })),
      reduxBug: thunk(() => null.field),
      supabaseRefused: select(refused),
      supabaseCancelled: select(url, AbortSignal.abort()),
    };
  },
};

await printNames(sdks);
