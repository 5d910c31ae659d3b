// What every runtime is asked. It uses nothing but the package and web APIs.

import { decompressionErrors } from './damaged.js';
import { answersOfCopy, rightAnswers } from './private.js';

export function abortSoon(reason) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(reason), 100);
  return controller.signal;
}

export function namesOf({ isAbort, isBug, isNetwork, isTimeout }, err) {
  const tests = { network: isNetwork, bug: isBug, abort: isAbort, timeout: isTimeout };
  return (
    Object.keys(tests)
      .filter((name) => tests[name](err))
      .join() || 'other'
  );
}

/** Failures that each runtime words in its own way, and that some let pass. None is a bug. */
function outsideFailures({ url, untrusted }) {
  const read = (address) => async () => (await fetch(address)).text();
  const form = (body, type) => () =>
    new Request(url, {
      method: 'POST',
      body,
      headers: type && { 'content-type': type },
    }).formData();
  const paths =
    '099 101 hangup cut-chunked cut-reset loop gzip-short gzip-header gzip-data gzip-checksum gzip-length brotli';
  return [
    ...paths.split(' ').map((path) => read(`${url}/${path}`)),
    () => fetch(`${url}/307`, { method: 'POST', body: new Uint8Array(5) }),
    read(untrusted),
    read(url.replace('http', 'https')),
    form('junk', 'multipart/form-data; boundary=x'),
    form('junk', 'multipart/form-data'),
    form('junk', 'text/plain'),
    form(new Uint8Array(1)),
    () => new TextDecoder('utf-8', { fatal: true }).decode(new Uint8Array([255])),
    () =>
      new Response(
        new Response('this is not gzip').body.pipeThrough(new DecompressionStream('gzip')),
      ).text(),
    () => new Date('soon').toISOString(),
    () => new Intl.DateTimeFormat().format(new Date('soon')),
  ];
}

/** What the console gets, in each engine's own kind of error. */
async function printed(to) {
  class Conflict extends Error {}
  const plain = new Error('everyday');
  const refused = Object.assign(new Conflict('GET /?key=s3cret'), { status: 409, token: 's3cret' });
  const [calls, original] = [[], console.error];
  console.error = (err) => calls.push(err);
  await Promise.all([plain, refused].map((reason) => to(Promise.reject(reason))));
  console.error = original;

  const { stack, ...rest } = calls[1];
  const hasFrames = /:\d+:\d+/.test(stack) && !stack.includes('s3cret');
  return { isItself: calls[0] === plain, hasFrames, ...rest, name: rest.name === Conflict.name };
}

export async function probe(api, dropIn, addresses) {
  const { url, refused } = addresses;
  const { to, strict, isBug, isSystem } = api;
  const json = async (address, init) => (await fetch(address, init)).json();
  const stopped = () => json(`${url}/hang`, { signal: AbortSignal.abort() });

  const kinds = {};
  const failures = {
    refused: () => json(refused),
    reset: () => json(`${url}/reset`),
    cut: () => json(`${url}/cut`),
    aborted: stopped,
    timedOut: () => json(`${url}/hang`, { signal: AbortSignal.timeout(50) }),
    html: () => json(`${url}/html`),
    newUrl: () => new URL('nope'),
    fetchedUrl: () => json('http://'),
    bug: () => null.field,
    overflow: () => 1 + failures.overflow(),
  };
  for (const [name, action] of Object.entries(failures)) {
    const [err] = await to(action, { is: 'any' });
    kinds[name] = err ? namesOf(api, err) : 'no failure';
  }

  const outside = await Promise.all(outsideFailures(addresses).map(to.create({ is: 'any' })));
  const errors = outside.map(([err]) => err).filter(Boolean);
  const damaged = await decompressionErrors();
  const falseBugs = [...errors, ...damaged].filter(isBug).map(String);

  const signals = [];
  for (const reason of [undefined, 'user left']) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(reason), 50);
    const request = json(`${url}/hang`, { signal: controller.signal });
    signals.push(!!(await to(request, { is: controller.signal, log: null }))[0]);
  }
  const deadline = AbortSignal.timeout(50);
  signals.push(
    !!(await to(json(`${url}/hang`, { signal: deadline }), { is: deadline, log: null }))[0],
  );
  signals.push(!!(await to(stopped, { is: deadline, log: null }))[0]);

  const logged = [];
  const app = to.create({ log: (err) => logged.push(err.name), defaults: 0, rethrow: 'bug' });
  const outcomes = {
    success: await app(json(`${url}/json`)),
    returned: (await app(json(refused), { is: 'network', errorExt: { id: 7 } }))[0].id,
    replaced: await app(stopped),
    rethrown: await app(failures.bug).catch(isSystem),
    logged,
    helper: await api.background(failures.bug).catch((err) => err.name),
    dropIn: (await dropIn(stopped(), { code: 'MINE' }))[0].code,
  };

  const heard = [];
  const safe = strict.create({ log: (err) => heard.push(err.name) });
  const strictOutcomes = {
    returned: namesOf(api, (await strict(json(refused)))[0]),
    bug: await safe(failures.bug, { defaults: 0 }).catch(isBug),
    missed: await safe(stopped, { is: 'network' }).catch((err) => err.name),
    replaced: await safe(failures.html, { defaults: null }),
    heard,
  };

  // Where `stack` and the fields of a DOMException live differs between engines.
  const copies = [];
  for (const original of [new RangeError('cold'), (await to(stopped, { is: 'any' }))[0]]) {
    const frozen = Promise.reject(Object.freeze(original));
    const results = [to(frozen, { is: 'any', errorExt: { id: 7 } }), dropIn(frozen, { id: 7 })];
    for (const [copy] of await Promise.all(results)) {
      const keys = ['constructor', 'name', 'message', 'code', 'stack'];
      const changed = keys.filter((key) => copy[key] !== original[key]);
      const added = Object.keys(copy).filter((key) => !Object.keys(original).includes(key));
      copies.push([copy.id, ...changed, ...added]);
    }
  }

  // Whatever the engine, the stack of a made Error keeps its frames.
  const [made] = to.sync(
    () => {
      throw 'text';
    },
    { is: 'any' },
  );
  const hasFrames = /:\d+:\d+/.test(made.stack);

  return {
    hasFrames,
    kinds,
    provoked: errors.length >= 16 && damaged.length >= 100,
    falseBugs,
    signals,
    outcomes,
    strictOutcomes,
    copies,
    printed: await printed(to),
    methods: await answersOfCopy((promise, errorExt) => to(promise, { is: 'any', errorExt })),
  };
}

export const expected = {
  kinds: {
    refused: 'network',
    reset: 'network',
    cut: 'network',
    aborted: 'abort',
    timedOut: 'timeout',
    html: 'other',
    newUrl: 'other',
    fetchedUrl: 'other',
    bug: 'bug',
    overflow: 'bug',
  },
  hasFrames: true,
  provoked: true,
  falseBugs: [],
  signals: [true, true, true, false],
  outcomes: {
    success: [null, { ok: true }],
    returned: 7,
    replaced: [null, 0],
    rethrown: true,
    logged: ['AbortError'],
    helper: 'TypeError',
    dropIn: 'MINE',
  },
  strictOutcomes: {
    returned: 'network',
    bug: true,
    missed: 'AbortError',
    replaced: [null, null],
    heard: ['SyntaxError'],
  },
  copies: Array(4).fill([7, 'id']),
  printed: {
    ...{ isItself: true, hasFrames: true, name: true },
    ...{ message: 'GET /?key=***', status: 409, omitted: ['token'] },
  },
  methods: rightAnswers,
};
