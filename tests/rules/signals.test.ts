import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import axios from 'axios';
import to, { ignore } from '../../src/index.js';
import { errorWith, oddReasons, readMissingFile, reasonOf } from '../helpers/failures.js';
import { matches } from '../helpers/matches.js';
import { startServer } from '../helpers/server.js';

const { url, close } = await startServer();
test.after.always(close);

const keepers = {
  fetch: (signal) => fetch(`${url}/hang`, { signal }),
  timer: (signal) => setTimeout(5000, 1, { signal }),
};
const clients = { ...keepers, axios: (signal) => axios(`${url}/hang`, { signal, proxy: false }) };

for (const [name, client] of Object.entries(clients)) {
  test(`${name}: a deadline is told from a cancel, whatever its reason`, async (t) => {
    for (const reason of [undefined, 'user left', null, new RangeError()]) {
      const [cancel, idle] = [new AbortController(), new AbortController()];
      const options = { is: cancel.signal, rethrow: idle.signal, log: null };
      const pending = to(client(AbortSignal.any([cancel.signal, idle.signal])), options);
      cancel.abort(reason);
      t.truthy((await pending)[0]);
    }
    const deadline = AbortSignal.timeout(20);
    t.truthy((await to(client(deadline), { is: [deadline], log: null }))[0]);
  });
}

test('an unrelated failure does not match, even after the abort', async (t) => {
  const signal = AbortSignal.abort();
  const reasons = [await reasonOf(readMissingFile), ...oddReasons().map(([, reason]) => reason)];
  for (const reason of reasons) t.false(matches(signal, reason));
});

test("another signal's abort does not match, where the client keeps the reason", async (t) => {
  for (const client of Object.values(keepers)) {
    for (const reason of [undefined, 'other', { other: true }]) {
      t.false(matches(AbortSignal.abort(), await reasonOf(client(AbortSignal.abort(reason)))));
    }
  }
});

test("a client's own DOMException matches, once the signal has aborted", (t) => {
  const controller = new AbortController();
  const reason = new DOMException('Aborted', 'AbortError');
  t.false(matches(controller.signal, reason));
  controller.abort('user left');
  t.is(ignore(reason, controller.signal), undefined);
});

test('a number as the reason matches itself, be it NaN or a zero of either sign', (t) => {
  t.true(matches(AbortSignal.abort(NaN), NaN));
  t.true(matches(AbortSignal.abort(0), -0));
  t.false(matches(AbortSignal.abort(0), 1));
});

test('a signal without a reason matches any abort, and nothing else', (t) => {
  const signal = Object.assign(new EventTarget(), { aborted: true });
  t.true(matches(signal, errorWith({ name: 'AbortError' })));
  for (const reason of [undefined, new Error()]) t.false(matches(signal, reason));
});

test('a controller is no rule, and a plain object with `aborted` is an object rule', (t) => {
  t.throws(() => matches(new AbortController()), { message: /got \[object AbortController]/ });
  t.true(matches({ aborted: true }, errorWith({ aborted: true })));
});

// tests/runtimes has this on the real workerd.
test.serial('on workerd alone, an error in the words of the reason matches', (t) => {
  const cases = ['user left', new RangeError('user left')].map((why) => AbortSignal.abort(why));
  const answers = (message) => cases.map((signal) => matches(signal, new Error(message)));
  t.deepEqual(answers('user left'), [false, false]);

  globalThis.WebSocketPair = class {};
  t.teardown(() => delete globalThis.WebSocketPair);
  t.deepEqual([...answers('user left'), ...answers('other')], [true, true, false, false]);
});

test("ofetch's error is looked into for the signal's reason", (t) => {
  const signal = AbortSignal.abort();
  const fields = { name: 'FetchError', message: '[GET] "/": <no response> aborted' };
  const isBlamed = (cause) => matches(signal, errorWith({ ...fields, cause }));
  t.true(isBlamed(new Error('aborted', { cause: signal.reason })));
  t.false(isBlamed(undefined));
});

// tests/runtimes has this with the real client.
test("Elasticsearch's abort is looked into, where it wraps another of its kind", (t) => {
  const aborted = (cause) =>
    errorWith({ name: 'RequestAbortedError', message: 'Request aborted', cause });
  const [signal, other] = [AbortSignal.abort(), AbortSignal.abort()];
  t.true(matches(signal, aborted(aborted())));
  t.true(matches(signal, aborted(aborted(signal.reason))));
  t.false(matches(signal, aborted(aborted(other.reason))));
  t.false(matches(signal, aborted(other.reason)));
});
