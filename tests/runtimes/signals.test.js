// The clients whose errors hide what a signal did. clients.test.js has the HTTP clients.

import test from 'ava';
import { startMongoDb } from './databases/others.js';
import { addresses, lend, outputOf, tearDown } from './setup.js';

await lend('@elastic/elasticsearch', '@supabase/postgrest-js', 'mongodb', 'openai', 'openai7');
test.after.always(tearDown);

/** Runs `code`, in which `answers` gives the names of a request's failure, and if its signal matches. */
async function resultOf(code) {
  const start = `
    import * as api from 'await-bounce';
    import { abortSoon, namesOf } from './probe.js';
    const url = '${addresses.url}';
    async function answers(request, signal) {
      const err = await request(signal).catch((reason) => reason);
      const blames = (is) => api.rethrow(err, is, { return: true }) !== undefined;
      return namesOf(api, err) + (blames(signal) ? ', the signal' : '');
    }
    const fateOf = (request, rethrow) =>
      api.strict(request, { defaults: 'default', log: null, rethrow }).then(([, result]) => result, () => 'thrown');
    const print = (result) => process.stdout.write(JSON.stringify(result), () => process.exit());`;
  return JSON.parse(await outputOf(start + code));
}

test.serial(
  "Elasticsearch's bare cancel is its signal's, but any other is 'network'",
  async (t) => {
    const result = await resultOf(`
    import { Client } from '@elastic/elasticsearch';
    const get = (path, options) => (signal) =>
      new Client({ node: url, maxRetries: 0 }).transport.request({ method: 'GET', path }, { signal, ...options });
    const signal = abortSoon();
    const inBody = new AbortController();
    print({
      fate: await fateOf(get('/hang')(signal), signal),
      tooLarge: await fateOf(get('/cut', { maxResponseSize: 1 })(), signal),
      cancel: await answers(get('/hang'), abortSoon()),
      withReason: await answers(get('/hang'), abortSoon('user left')),
      deadline: await answers(get('/hang'), AbortSignal.timeout(100)),
      inBody: await answers(get('/stall'), (setTimeout(() => inBody.abort(), 1500), inBody.signal)),
    });`);
    t.deepEqual(result, {
      fate: 'thrown',
      tooLarge: 'default',
      cancel: 'abort, the signal',
      withReason: 'network',
      deadline: 'network',
      inBody: 'network',
    });
  },
);

test.serial("a Supabase query's error for a deadline is only 'timeout'", async (t) => {
  const result = await resultOf(`
    import { PostgrestClient } from '@supabase/postgrest-js';
    async function select(signal) {
      throw (await new PostgrestClient(url, { retry: false }).from('hang').select().abortSignal(signal)).error;
    }
    print([await answers(select, AbortSignal.timeout(100)), await answers(select, abortSoon())]);`);
  t.deepEqual(result, ['timeout', 'abort, the signal']);
});

for (const sdk of ['openai', 'openai7']) {
  test.serial(`a default replaces the timeout of ${sdk}, but not its cancel`, async (t) => {
    const result = await resultOf(`
      import Client from '${sdk}';
      const get = (options) => new Client({ apiKey: 'none', baseURL: url, maxRetries: 0 }).get('/hang', options);
      const rethrow = api.causedBy('abort');
      print([await fateOf(get({ timeout: 100 }), rethrow), await fateOf(get({ signal: abortSoon() }), rethrow)]);`);
    t.deepEqual(result, ['default', 'thrown']);
  });
}

test.serial(
  'openai 6 hides a deadline during the body, and its stream needs causedBy',
  async (t) => {
    const result = await resultOf(`
    import Client from 'openai';
    const client = (path) => new Client({ apiKey: 'none', baseURL: path, maxRetries: 0 });
    const get = (path) => (signal) => client(url).get(path, { signal });
    const stream = (path, signal) =>
      client(path).chat.completions.stream({ model: 'small', messages: [] }, { signal }).done().catch((err) => err);
    const sorted = (err) => [namesOf(api, err), ...['network', 'abort'].filter((name) => api.causedBy(name)(err))].join();
    print({
      beforeBody: await answers(get('/hang'), AbortSignal.timeout(100)),
      inBody: await answers(get('/stall'), AbortSignal.timeout(1000)),
      cutStream: sorted(await stream(url + '/cut-chunked')),
    });`);
    t.deepEqual(result, {
      beforeBody: 'abort, the signal',
      inBody: 'abort',
      cutStream: 'other,network',
    });
  },
);

test.serial('MongoDB hides a deadline', async (t) => {
  const mongodb = await startMongoDb();
  t.teardown(() => mongodb.remove());
  const result = await resultOf(`
    import { MongoClient } from 'mongodb';
    const users = (await MongoClient.connect('mongodb://127.0.0.1:${mongodb.port}/app')).db().collection('users');
    await users.insertOne({});
    const find = (signal) => users.findOne({ $where: 'sleep(3000) || true' }, { signal });
    print([await answers(find, AbortSignal.timeout(300)), await answers(find, abortSoon())]);`);
  t.deepEqual(result, ['timeout', 'abort, the signal']);
});
