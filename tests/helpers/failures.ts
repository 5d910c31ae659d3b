import { AssertionError } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { runInNewContext } from 'node:vm';

export const readMissingFile = () => readFile(new URL('no-such-file', import.meta.url));

export const errorWith = (fields) => Object.assign(new Error('failed'), fields);

/** An error whose class has this name, and sets no `name` of its own. */
export const errorOfClass = (name, fields) =>
  Object.assign(new { [name]: class extends Error {} }[name](), fields);

export const throwing = (reason) => () => {
  throw reason;
};

/** What an action throws or rejects with. Unlike `t.throws`, it takes any reason. */
export async function reasonOf(action) {
  try {
    await (typeof action === 'function' ? action() : action);
  } catch (reason) {
    return reason;
  }
  throw new Error('It did not fail');
}

/** The causes of a failed `fetch` that are bugs of Node's own. Any release may mend one. */
export const undiciFaults = {
  // Node 20.20 and 22.22 throw it. 24.16 and 26.10 follow the redirect.
  'a redirected Buffer body': new TypeError(
    'Cannot perform ArrayBuffer.prototype.slice on a detached ArrayBuffer',
  ),
  'a status below 100, on Node 20.20': new AssertionError({ message: 'false == true' }),
  'a status below 100, on Node 22.22, 24.16 and 26.10': Object.assign(
    new AssertionError({
      message: 'The expression evaluated to a falsy value:\n\n  assert(statusCode >= 100)\n',
    }),
    { stack: 'AssertionError\n    at Parser.onMessageComplete (node:internal/deps/undici/undici)' },
  ),
};

/** Evaluates code in another realm. */
export const foreign = (code) => runInNewContext(code);

export function revokedProxy(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export const withThrowingGetter = (target, key) =>
  Object.defineProperty(target, key, { get: throwing(new Error(`no ${key}`)), enumerable: true });

export class PrivateError extends Error {
  #status = 418;
  get status() {
    return this.#status;
  }
  describe() {
    return `status ${this.#status}`;
  }
}

/** Reasons that make careless code throw, by name. */
export function oddReasons() {
  const cyclic = {};
  cyclic.self = cyclic;
  const endless = new Proxy({}, { getPrototypeOf: () => endless });
  const allTrapsThrow = new Proxy({}, { get: () => throwing(new Error('trap')) });
  return Object.entries({
    undefined: undefined,
    null: null,
    NaN: NaN,
    string: 'text',
    symbol: Symbol('odd'),
    bigint: 1n,
    cyclic,
    'no prototype': Object.create(null),
    'revoked proxy': revokedProxy(),
    'revoked function proxy': revokedProxy(() => {}),
    'endless prototypes': endless,
    'throwing traps': new Proxy({}, allTrapsThrow),
    'throwing getters': ['name', 'message', 'code', 'isBoom'].reduce(withThrowingGetter, {}),
    'error with throwing getters': ['name', 'message', 'code', 'isBoom'].reduce(
      withThrowingGetter,
      new Error(),
    ),
  });
}

/** Collects what goes to `console.error` for the rest of a serial test. */
export function captureConsole(t) {
  const original = console.error;
  const calls = [];
  console.error = (...args) => void calls.push(args);
  t.teardown(() => (console.error = original));
  return calls;
}
