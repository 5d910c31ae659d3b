// Each feature through each build, beside its peer. works.js says what the fields of a work mean.

import { axios500, chainOf, failing, keysOf, missingFile } from './failures.js';
import { refusedAxios, refusedFetch, rulesOf } from './failures.js';
import { builds } from './contenders.js';

/** `ours` gets a build's exports and the input, and `theirs` the peer's. Each must give `each`. */
function feature(prepare, ours, [peer, theirs] = [], more = {}) {
  return {
    contenders: [...Object.keys(builds), ...(peer ? [peer] : [])],
    baselines: peer ? [peer] : [],
    prepare,
    call: (api, input, name) => (name === peer ? theirs(api, input) : ours(api, input)),
    each: -1,
    ...more,
  };
}

/** A failure that we sort and return, and that await-to-js just returns. */
const returned = (provoke, ours, more) =>
  feature(
    async () => failing(await provoke()),
    (api, operation) => ours(api, operation()),
    ['await-to-js', (to, operation) => to(operation())],
    more,
  );

/** The same call of a `catch` helper, on our exports and on Bounce's. */
const helper = (provoke, call, more) =>
  feature(provoke, call, ['Bounce', call], {
    isSync: true,
    read: (result) => (result === undefined ? 0 : 1),
    each: 0,
    ...more,
  });

class NotFound extends Error {}
const ordinary = () => new Error('HTTP 500');
const one = () => 1;
const signal = AbortSignal.abort();
const [thousandKeys, hundredRules] = [keysOf(1000), rulesOf(100)];

const broken = new SyntaxError('bad JSON');
function parse() {
  throw broken;
}

let outage;
const isOutage = ({ causedBy }) => (outage ??= causedBy('network'));

const isObject = { isSync: true, read: (result) => Number(Object(result) === result), each: 1 };
const summarised = (provoke, share) =>
  feature(
    provoke,
    ({ summaryOf }, err) => summaryOf(err),
    ["pino's serialiser", (serialise, err) => serialise(err)],
    { ...isObject, share },
  );

export const features = {
  'sync, a success': feature(
    undefined,
    ({ strict }) => strict.sync(one),
    ['es-toolkit, sync', (attempt) => attempt(one)],
    { isSync: true, each: 1 },
  ),
  'sync, a failure': feature(
    undefined,
    ({ strict }) => strict.sync(parse),
    ['es-toolkit, sync', (attempt) => attempt(parse)],
    { isSync: true, share: 0.1 },
  ),
  create: feature(undefined, ({ strict }) => strict.create({ log: one }), [], isObject),

  'by name: an ENOENT is no bug': returned(missingFile, ({ strict }, promise) => strict(promise)),
  'by name: a 500 of axios is no bug': returned(axios500, ({ strict }, promise) => strict(promise)),
  "by name: a refused fetch is 'network'": returned(refusedFetch, ({ strict }, promise) =>
    strict(promise, { is: 'network' }),
  ),
  "by name: a refused axios is 'network'": returned(refusedAxios, ({ strict }, promise) =>
    strict(promise, { is: 'network' }),
  ),
  'by name: an HTTP status has neither of two': returned(ordinary, ({ to }, promise) =>
    to(promise, { is: ['network', 'timeout'], defaults: -1, log: null }),
  ),
  'a class': returned(
    () => new NotFound(),
    ({ strict }, promise) => strict(promise, { is: NotFound }),
  ),
  'an object rule': returned(missingFile, ({ strict }, promise) =>
    strict(promise, { is: { code: 'ENOENT' } }),
  ),
  'a signal': returned(
    () => signal.reason,
    ({ strict }, promise) => strict(promise, { is: signal }),
  ),
  '100 rules': returned(
    ordinary,
    ({ strict }, promise) => strict(promise, { is: hundredRules, defaults: -1, log: null }),
    { share: 0.02 },
  ),
  'causedBy, a wrapped fetch': returned(
    async () => new Error('no user', { cause: await refusedFetch() }),
    (api, promise) => api.strict(promise, { is: isOutage(api) }),
    { share: 0.2 },
  ),
  'causedBy, 1,000 causes': returned(
    () => chainOf(1000),
    (api, promise) => api.strict(promise, { is: isOutage(api) }),
    { share: 0.0005 },
  ),
  'a string as the reason': returned(
    () => 'cancel',
    ({ strict }, promise) => strict(promise),
    { share: 0.05 },
  ),
  'an object as the reason': returned(
    () => ({ status: 404, message: 'gone' }),
    ({ strict }, promise) => strict(promise),
    { share: 0.05 },
  ),
  '1,000 keys of context': feature(
    undefined,
    ({ strict }) => strict(failing(ordinary())(), { errorExt: thousandKeys }),
    ['await-to-js', (to) => to(failing(ordinary())(), thousandKeys)],
    { share: 0.002 },
  ),

  'summaryOf, an ENOENT': summarised(missingFile, 0.03),
  'summaryOf, a 500 of axios': summarised(axios500, 0.03),
  'summaryOf, 1,000 causes': summarised(() => chainOf(1000), 0.002),

  "rethrow(err, 'system')": helper(ordinary, ({ rethrow }, err) => rethrow(err, 'system')),
  "rethrow(err, [RangeError, 'boom'])": helper(ordinary, ({ rethrow }, err) =>
    rethrow(err, [RangeError, 'boom']),
  ),
  'rethrow, 100 rules': helper(ordinary, ({ rethrow }, err) => rethrow(err, hundredRules), {
    share: 0.02,
  }),
  'rethrow, with decorate and return': helper(
    () => new TypeError('bug'),
    ({ rethrow }, err) => rethrow(err, 'system', { decorate: { id: 7 }, return: true }),
    { each: 1 },
  ),
  'ignore(err, NotFound)': helper(
    () => new NotFound(),
    ({ ignore }, err) => ignore(err, NotFound),
  ),
  "ignore(err, { code: 'ENOENT' })": helper(missingFile, ({ ignore }, err) =>
    ignore(err, { code: 'ENOENT' }),
  ),
  'background, a success': helper(undefined, ({ background }) => background(Promise.resolve(1)), {
    isSync: false,
  }),
  'background, a failure': helper(
    () => failing(ordinary()),
    ({ background }, operation) => background(operation()),
    { isSync: false },
  ),
};
