import test from 'ava';
import axios from 'axios';
import to, { causedBy, isBug, isNetwork } from '../../src/index.js';
import { errorWith, foreign, oddReasons, readMissingFile } from '../helpers/failures.js';
import { reasonOf, revokedProxy, throwing, withThrowingGetter } from '../helpers/failures.js';
import { errorOfClass, undiciFaults } from '../helpers/failures.js';
import { startServer } from '../helpers/server.js';

const { url, refused, close } = await startServer();
test.after.always(close);

const wrap = (cause, times = 1) =>
  times === 0 ? cause : wrap(new Error('no user', { cause }), times - 1);
const isBuried = causedBy((reason) => reason === 'buried');

test('it finds a real failure under wrappers, and the wrapper is what comes back', async (t) => {
  const offline = wrap(await reasonOf(fetch(refused)), 2);
  const options = { is: causedBy('network'), rethrow: causedBy('bug'), log: null };
  t.is((await to(throwing(offline), options))[0], offline);

  const bug = wrap(await reasonOf(() => null.field));
  t.is(await reasonOf(to(throwing(bug), options)), bug);

  const missing = wrap(await reasonOf(readMissingFile));
  t.deepEqual(await to(throwing(missing), options), [null, undefined]);
  t.true(causedBy({ code: 'ENOENT' })(missing));
});

test('it takes every kind of rule, and the reason itself counts', (t) => {
  const signal = AbortSignal.abort('left');
  t.true(causedBy(RangeError)(new RangeError()));
  t.true(causedBy(['abort', RangeError])({ cause: new RangeError() }));
  t.true(causedBy(signal)(wrap('left', 3)));
  t.true(causedBy(isBuried)(wrap('buried')));
  t.false(causedBy([])(wrap(new Error())));
});

test("it looks into an AggregateError's errors, and into no others", async (t) => {
  class Batch extends AggregateError {
    name = 'Batch';
  }
  const rejections = [Promise.reject(new Error()), Promise.reject(wrap('buried'))];
  t.true(isBuried(wrap(await reasonOf(Promise.any(rejections)))));
  t.true(isBuried(new Batch(['buried'])));
  t.true(isBuried(new AggregateError([], '', { cause: 'buried' })));
  t.true(isBuried(foreign('new AggregateError(["buried"])')));
  t.false(isBuried(errorWith({ errors: ['buried'] })));
});

test('a predicate sees each value once, nearest first, and no missing cause', (t) => {
  const [first, second] = [wrap('deep'), new Error()];
  const all = new AggregateError([first, second, first, null]);
  second.cause = all;
  const seen = [];
  causedBy((reason) => void seen.push(reason))(all);
  t.deepEqual(
    seen.map((reason) => [all, first, second, 'deep'].indexOf(reason)),
    [0, 1, 2, 3],
  );
});

test('it looks at 1,000 values', (t) => {
  t.true(isBuried(wrap('buried', 999)));
  t.false(isBuried(wrap('buried', 1000)));

  const endless = () => Object.defineProperty({}, 'cause', { get: endless });
  const tree = () =>
    Object.defineProperty(new AggregateError([]), 'errors', { get: () => [tree(), tree()] });
  const wide = new AggregateError(Array.from({ length: 100_000 }, (_, index) => index));
  for (const reason of [endless(), tree(), wide]) {
    let seen = 0;
    t.false(causedBy(() => void seen++)(reason));
    t.is(seen, 1000);
  }
});

test('no reason makes it throw', (t) => {
  const aggregate = (errors) => Object.assign(new AggregateError([]), { errors });
  const reasons = [
    ...oddReasons().map(([, reason]) => reason),
    withThrowingGetter(new Error(), 'cause'),
    withThrowingGetter(new AggregateError([]), 'errors'),
    ...[null, revokedProxy([]), { length: Symbol() }, new Array(2 ** 32 - 1)].map(aggregate),
  ];
  const test = causedBy(['network', 'bug', { code: 1 }, RangeError]);
  for (const reason of reasons) t.deepEqual([test(reason), test(wrap(reason))], [false, false]);
});

test('it checks its rule at once, and a faulty predicate keeps the whole reason', async (t) => {
  t.throws(() => causedBy('netwrok'), { instanceOf: TypeError, message: /`causedBy` must be/ });
  const reason = wrap('text');
  const is = causedBy((link) => link.cause.cause.code);
  t.is((await t.throwsAsync(to(throwing(reason), { is }))).suppressed, reason);
});

test('it looks at both errors of a SuppressedError', async (t) => {
  const leaving = async (body, disposal) => {
    await using file = {
      read: () => Promise.reject(body),
      [Symbol.asyncDispose]: () => Promise.reject(disposal),
    };
    await file.read();
  };
  const [lost, bug] = [errorWith({ code: 'ECONNRESET' }), new TypeError('oops')];
  for (const [body, disposal] of [
    [lost, bug],
    [bug, lost],
  ]) {
    const reason = await leaving(body, disposal).catch((err) => err);
    t.is(reason.name, 'SuppressedError');
    t.deepEqual(
      ['network', 'bug', 'abort'].map((rule) => causedBy(rule)(reason)),
      [true, true, false],
    );
  }
  t.false(causedBy('network')(errorWith({ suppressed: lost })));
});

test("it follows a client's field only to a real Error", (t) => {
  const lost = errorWith({ code: 'ECONNRESET' });
  const json = { name: 'Error', message: 'socket hang up', code: 'ECONNRESET' };
  for (const key of ['parent', 'originalError', 'error', 'detail', 'networkError', 'lastError']) {
    const [real, relayed] = [lost, json].map((inner) => errorWith({ [key]: inner }));
    t.deepEqual([real, wrap(real), relayed].map(causedBy('network')), [true, true, false], key);
    t.true(causedBy('network')(errorWith({ cause: 'first', [key]: lost })), key);
    t.true(causedBy('network')(withThrowingGetter(real, 'cause')), key);
    t.false(isNetwork(real), key);
  }
});

test("it does not overrule what 'bug' has said of an error and what it carries", async (t) => {
  const failedFetch = (cause) => new TypeError('fetch failed', { cause });
  const tripped = failedFetch(undiciFaults['a redirected Buffer body']);
  const reasons = [
    ...Object.values(undiciFaults).map(failedFetch),
    await reasonOf(fetch(`${url}/099`)),
    errorWith({ name: 'ApiConnectionError', cause: tripped.cause }),
    new TypeError('Failed to parse body as FormData.', { cause: new TypeError('expected CRLF') }),
  ];
  for (const reason of [...reasons, ...reasons.map((inner) => wrap(inner))]) {
    for (const rule of ['bug', isBug, ['bug', EvalError]]) t.false(causedBy(rule)(reason));
  }
  t.true(causedBy(['bug', { message: /detached/ }])(tripped));
});

test('it still finds a bug that no name has weighed, or has found', (t) => {
  const cause = new TypeError('x is not a function');
  const reasons = [
    errorWith({ code: 'UNABLE_TO_SAVE', cause }),
    errorWith({ name: 'AbortError', cause }),
    new SyntaxError('bad settings', { cause }),
    new TypeError('fetch failed', { cause: wrap(cause) }),
    errorWith({ name: 'NetworkError', cause: wrap(cause) }),
    { name: 'NetworkError', message: 'no', cause },
  ];
  for (const reason of reasons) t.true(causedBy('bug')(reason), reason.name);
});

test('it finds a bug inside an error that a code has named', async (t) => {
  const cause = new TypeError('x is not a function');
  const env = { fetch: () => Promise.reject(new TypeError('fetch is not a function')) };
  const reasons = [
    errorWith({ message: 'Network Error', code: 'ERR_NETWORK', cause }),
    errorWith({ code: 'ECONNRESET', cause }),
    await reasonOf(axios(url, { adapter: 'fetch', env })),
  ];
  for (const reason of reasons) {
    t.deepEqual([isNetwork(reason), causedBy('bug')(reason)], [true, true], reason.code);
  }
  t.true(causedBy('bug')(new TypeError('Invalid URL', { cause })));
});

test("undici's own fault is no bug in axios's wrapper either", async (t) => {
  for (const [name, cause] of Object.entries(undiciFaults)) {
    const env = { fetch: () => Promise.reject(new TypeError('fetch failed', { cause })) };
    const reason = await reasonOf(axios(url, { adapter: 'fetch', env }));
    t.deepEqual([reason.code, isBug(reason.cause)], ['ERR_NETWORK', true], name);
    t.false(causedBy('bug')(reason), name);
  }
  t.false(causedBy('bug')(await reasonOf(axios(`${url}/099`, { adapter: 'fetch' }))));
});

test('it finds an abort inside a lost connection', (t) => {
  const wrappers = [{ code: 'ERR_NETWORK' }, { code: 'ECONNRESET' }, { name: 'NetworkError' }];
  for (const cause of [AbortSignal.abort().reason, errorWith({ name: 'AbortError' })]) {
    for (const fields of wrappers) t.true(causedBy('abort')(errorWith({ ...fields, cause })));
  }
});

test('an abort inside counts unless it is the doing of a failed fetch', (t) => {
  const cause = AbortSignal.abort().reason;
  const tunnel = errorWith({
    name: 'AbortError',
    message: 'Proxy response (403) !== 200 when HTTP Tunneling',
  });
  t.false(causedBy('abort')(new TypeError('fetch failed', { cause })));
  t.false(causedBy('abort')(wrap(tunnel)));
  t.true(causedBy('abort')(errorWith({ name: 'ApiConnectionError', cause })));
});

// tests/runtimes has this with the real openai 7.
test("the abort inside an SDK's own timeout is no cancel", (t) => {
  const fields = { status: undefined, headers: undefined, cause: AbortSignal.abort().reason };
  const [late, cancelled] = ['Request timed out.', 'Request was aborted.'].map((message) =>
    errorOfClass('e', { ...fields, message }),
  );
  t.deepEqual([late, wrap(late), cancelled].map(causedBy('abort')), [false, false, true]);
  t.true(causedBy('abort')(errorWith({ name: 'TimeoutError', cause: fields.cause })));
});

test('it follows a real Error in `context`, which the names do not read', (t) => {
  const context = new TypeError('fetch failed');
  t.true(causedBy('network')(errorWith({ context })));
  t.false(isNetwork(errorWith({ context })));
  t.false(
    causedBy('network')(errorWith({ context: { name: 'TypeError', message: context.message } })),
  );
  t.false(causedBy(Response)(errorWith({ context: new Response() })));
  t.true(
    isNetwork(errorWith({ name: 'NetworkError', context: new TypeError('x is not a function') })),
  );
});

test("a list whose class can't be read is not searched, but the cause beside it is", (t) => {
  const [errors, cause] = [[new RangeError()], new SyntaxError()];
  const reason = new Proxy({ errors, cause }, { getPrototypeOf: () => null.field });
  t.deepEqual([causedBy(RangeError)(reason), causedBy(SyntaxError)(reason)], [false, true]);
});
