// A reason is generated as a recipe, since a call may change it and a property may need twins.

import assert from 'node:assert';
import { createContext, runInContext } from 'node:vm';
import Boom from '@hapi/boom';
import * as Hoek from '@hapi/hoek';
import fc from 'fast-check';
import { PrivateError, revokedProxy, throwing } from '../helpers/failures.js';

export const runs = { seed: Number(process.env.SEED ?? 20261221), numRuns: 2000 };

const realm = createContext();
const symbol = Symbol('key');

const objects = {
  Error: () => new Error('failed'),
  TypeError: () => new TypeError('bug'),
  SyntaxError: () => new SyntaxError('bad data', { cause: 'why' }),
  network: () => new TypeError('fetch failed'),
  AggregateError: () => new AggregateError([1]),
  DOMException: () => new DOMException('stop', 'AbortError'),
  private: () => new PrivateError('private'),
  assertion: () => new assert.AssertionError({ message: 'false' }),
  hoek: () => new Hoek.AssertError('false'),
  boom: () => Boom.boomify(new RangeError('wrapped')),
  'foreign Error': () => runInContext('new Error("far")', realm),
  'foreign TypeError': () => runInContext('new TypeError("far")', realm),
  'foreign object': () => runInContext('({ message: "far" })', realm),
  object: () => ({}),
  'no prototype': () => Object.create(null),
  array: () => [1, 2],
  bytes: () => new Uint8Array(0),
  function: () => () => {},
};

const redefine = (target, key, field) =>
  Reflect.defineProperty(target, key, { configurable: true, enumerable: true, ...field });

// In the order in which they can be applied.
const twists = {
  cyclic: (reason) => (redefine(reason, 'cause', { value: reason }), reason),
  'throwing getter': (reason, key) => (redefine(reason, key, { get: throwing('getter') }), reason),
  'not extensible': Object.preventExtensions,
  sealed: Object.seal,
  frozen: Object.freeze,
  proxy: (reason) => new Proxy(reason, {}),
  'throwing trap': (reason, _key, trap) => new Proxy(reason, { [trap]: throwing('trap') }),
  revoked: revokedProxy,
};

const primitive = fc.oneof(
  fc.constantFrom(undefined, null, '', 0, -0, NaN, true, false, symbol),
  fc.string(),
  fc.double(),
  fc.bigInt(),
);
const fieldKey = fc.constantFrom(
  'id',
  'code',
  'name',
  'message',
  'stack',
  'cause',
  'isBoom',
  'then',
);
const contextKey = fc.oneof(
  fieldKey,
  fc.constantFrom('__proto__', 'constructor', 'status', symbol),
);
const fieldValue = fc.oneof(
  primitive,
  fc.constantFrom(1, 2, 'ENOENT', 'ECONNRESET', 'AbortError', { admin: true }),
);
const entries = (key) => fc.array(fc.tuple(key, fieldValue), { maxLength: 3 });

export const recipe = fc.oneof(
  { weight: 1, arbitrary: fc.record({ primitive }) },
  {
    weight: 6,
    arbitrary: fc.record({
      base: fc.constantFrom(...Object.keys(objects)),
      fields: entries(fieldKey),
      twists: fc.subarray(Object.keys(twists), { maxLength: 2 }),
      key: fieldKey,
      trap: fc.constantFrom(...Object.getOwnPropertyNames(Reflect)),
    }),
  },
);

export function make(recipe) {
  if (!recipe.base) return recipe.primitive;
  const reason = objects[recipe.base]();
  // V8 formats a stack when it is first needed, and can't once `name` is a symbol.
  if (recipe.key === 'stack' || recipe.fields.some(([key]) => key === 'stack')) void reason.stack;
  for (const [key, value] of recipe.fields) redefine(reason, key, { value, writable: true });
  return recipe.twists.reduce((at, name) => twists[name](at, recipe.key, recipe.trap), reason);
}

const singleRule = fc.oneof(
  fc.constantFrom('system', 'boom', 'network', 'bug', 'abort', 'timeout', 'any'),
  fc.constantFrom(Error, TypeError, PrivateError, DOMException, Array),
  fc.constantFrom(
    (reason) => typeof reason !== 'object',
    () => 'truthy',
    () => 0,
  ),
  entries(fieldKey).map(Object.fromEntries),
  fc.constantFrom({ message: /a/g }, { cause: { cause: {} } }, { errors: [1] }),
);
export const rule = fc.oneof(singleRule, fc.array(singleRule, { maxLength: 3 }));

export const context = entries(contextKey).map(Object.fromEntries);

/** `log` says what kind of logger the property is to make. */
export const options = fc.record(
  {
    is: fc.option(rule, { nil: undefined }),
    rethrow: fc.oneof(rule, fc.constantFrom('unmatched', undefined)),
    defaults: fc.anything({ maxDepth: 1 }),
    errorExt: fc.option(context, { nil: undefined }),
    log: fc.constantFrom('function', 'object', 'throwing', 'rejecting', null, false),
  },
  { requiredKeys: [] },
);

const foreignPromise = runInContext('(executor) => new Promise(executor)', realm);

/** Each makes an operation that ends by `end()`, and calls that once if it is run once. */
export const operations = {
  promise: (end) => Promise.resolve().then(end),
  'foreign promise': (end) => foreignPromise((resolve) => resolve(end())),
  function: (end) => end,
  'async function': (end) => async () => (await null, end()),
  'bare thenable': (end) => ({ then: (resolve) => void resolve(end()) }),
  'lazy query': (end) => ({
    then: (...handlers) =>
      Promise.resolve()
        .then(end)
        .then(...handlers),
  }),
  'callable thenable': (end) => Object.assign(throwing('called'), operations['lazy query'](end)),
};
export const operation = fc.constantFrom(...Object.keys(operations));
