// The entry `await-bounce/await-to-js`. It has no rules, so it loads no Bounce.

import { decorate } from './errors/decorate.js';
import { define, defineAll, fieldsOf } from './fields.js';

/**
 * Awaits a promise as `[err, result]`, in place of await-to-js: every failure is returned as it
 * is, and nothing is logged. A falsy reason becomes an Error that has it as its `cause`.
 *
 * @param promise A promise, a thenable or a plain value.
 * @param errorExt Fields to write onto `err`.
 */
export function to<T, U = Error>(
  promise: PromiseLike<T> | T,
  errorExt?: object,
): Promise<[U, undefined] | [null, T]> {
  const onFailure = errorExt ? failWith(errorExt) : fail;
  const running = promise?.constructor === Promise ? (promise as Promise<T>) : adopt(promise);
  return running.then(succeed, onFailure) as Promise<[U, undefined] | [null, T]>;
}

export default to;

const succeed = (value: unknown): unknown[] => [null, value];

const fail = (reason: unknown): unknown[] => [truthy(reason), undefined];

// The Error that we make for a falsy reason must not get a `then` method, which `fieldsOf` drops.
const failWith = (errorExt: object) => (reason: unknown) =>
  fail(reason ? decorate(reason, errorExt) : defineAll(truthy(reason), fieldsOf([errorExt])));

const truthy = (reason: unknown): unknown =>
  reason || define(new Error('Empty error'), 'cause', reason, false);

/**
 * Like `Promise.resolve`, with two habits of await-to-js that code may rely on. It calls `then` at
 * once, which starts a query builder. And it calls `catch` on what `then` returns, for mocks whose
 * `then` takes no second handler.
 */
const adopt = (value: unknown): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const thenable = value as Partial<Promise<unknown>> | undefined;
    if (typeof thenable?.then === 'function') void thenable.then(resolve, reject)?.catch?.(reject);
    else resolve(value);
  });
