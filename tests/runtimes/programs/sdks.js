// Provokes the failures of one SDK, and prints the names that each has.

import { abortSoon } from './probe.js';
import { host, ports, printNames, refused, refusedPort, soon, url } from './task.js';

/** The SDKs that Stainless generates all work alike. */
function likeOpenai(Client) {
  const get = (baseURL, path, options, fetch) => () =>
    new Client({ apiKey: 'none', baseURL, maxRetries: 0, fetch }).get(path, options);
  return {
    refused: get(refused, '/json'),
    timeout: get(url, '/hang', { timeout: 100 }),
    cancelled: get(url, '/hang', { signal: AbortSignal.abort() }),
    cancelledLater: () => get(url, '/hang', { signal: abortSoon() })(),
    bugInOwnFetch: get(url, '/json', {}, async () => null.field),
    wrongKey: get(url, '/401'),
    relayed: get(url, '/relay'),
  };
}

/** A client that is given an address, in the situations that all of them can be in. */
const usual = (request) => ({
  refused: () => request(refused),
  reset: () => request(`${url}/reset`),
  relayed: () => request(`${url}/relay`),
});

const sdks = {
  async octokit() {
    const { request } = await import('@octokit/request');
    return usual((baseUrl) => request('GET /user', { baseUrl }));
  },

  async octokit8() {
    const { request } = await import('octokit8');
    return usual((baseUrl) => request('GET /user', { baseUrl }));
  },

  /** What an app makes of a failure before it answers its own client. */
  async 'http-errors'() {
    const { default: createError } = await import('http-errors');
    const { default: nodeFetch } = await import('node-fetch2');
    const withStatus = (status, request) => () =>
      request().catch((err) => Promise.reject(createError(status, err)));
    return {
      timeout: withStatus(504, () => nodeFetch(`${url}/hang`, { timeout: 100 })),
      refused: withStatus(502, () => nodeFetch(refused)),
      async relayed() {
        throw createError(500, (await (await fetch(`${url}/relay`)).json()).message);
      },
    };
  },

  async urql() {
    const { Client, fetchExchange } = await import('@urql/core');
    async function query(url, fetch) {
      throw (await new Client({ url, fetch, exchanges: [fetchExchange] }).query('{ me }', {}))
        .error;
    }
    return { ...usual(query), bugInOwnFetch: () => query(url, async () => null.field) };
  },

  async ai() {
    const { generateText } = await import('ai');
    const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
    function ask(baseURL, maxRetries = 0) {
      const model = createOpenAICompatible({ name: 'local', baseURL })('small');
      return generateText({ model, prompt: 'hello', maxRetries });
    }
    return { ...usual(ask), retried: () => ask(refused, 1) };
  },

  async angular() {
    await import('@angular/compiler');
    const { Injector, NgZone, ɵNoopNgZone } = await import('@angular/core');
    const { FetchBackend, HttpClient } = await import('@angular/common/http');
    const { firstValueFrom } = await import('rxjs');
    const zone = { provide: NgZone, useValue: new ɵNoopNgZone() };
    const client = new HttpClient(
      Injector.create({ providers: [FetchBackend, zone] }).get(FetchBackend),
    );
    const get = (address, options) => firstValueFrom(client.get(address, options));
    return {
      ...usual(get),
      cut: () => get(`${url}/cut`),
      html: () => get(`${url}/html`),
      timeout: () => get(`${url}/hang`, { timeout: 100 }),
      forbiddenHeader: () => get(url, { headers: { expect: '100-continue' } }),
    };
  },

  async firebase() {
    const { initializeApp } = await import('firebase/app');
    const { connectAuthEmulator, getAuth, signInAnonymously } = await import('firebase/auth');
    const { getFunctions, httpsCallableFromURL } = await import('firebase/functions');
    const app = initializeApp({ apiKey: 'none', projectId: 'demo-shop' });
    const call = (address, options) => httpsCallableFromURL(getFunctions(app), address, options)();
    return {
      authRefused() {
        connectAuthEmulator(getAuth(app), refused, { disableWarnings: true });
        return signInAnonymously(getAuth(app));
      },
      ...usual(call),
      timeout: () => call(`${url}/hang`, { timeout: 100 }),
      unavailable: () => call(`${url}/503`),
    };
  },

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
  async openai7() {
    const { default: Client } = await import('openai7');
    const { Agent, fetch } = await import('undici');
    const fetchOptions = { dispatcher: new Agent({ headersTimeout: 100 }) };
    const client = new Client({ apiKey: 'none', baseURL: url, maxRetries: 0, fetch, fetchOptions });
    return { ...likeOpenai(Client), headersTimeout: () => client.get('/hang') };
  },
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
