// The entry `await-bounce/await-to-js`. It has no rules, so it loads no Bounce.

import { copyError, copyOnto, isCopyable } from './errors/copy.js';
import { define, fieldsOf, write, type Entries } from './fields.js';
import { attempt, isPlainObject } from './values.js';

/**
 * Awaits a promise as `[err, result]`, in place of await-to-js: every failure is returned as it
 * is, and nothing is logged. A falsy reason becomes an Error that has it as its `cause`.
 *
 * @param promise A promise, a thenable or a plain value.
 * @param errorExt Fields for `err`. An Error or a plain object gets them on a copy, since other
 * callers may hold it too. Any other object, such as a Response, is written to.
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

const failWith = (errorExt: object) => (reason: unknown) =>
  fail(withContext(truthy(reason), errorExt));

/** Other callers may hold the same reason, so context goes on a copy wherever a true one can be made. */
function withContext(reason: unknown, errorExt: object): unknown {
  // `promises.map(to)` passes a number, which has no fields.
  const context = fieldsOf([Object(errorExt)]);
  const err = context.size && attempt(() => copyOf(reason, context) || reason);
  if (!err) return reason;
  for (const [key, value] of context) write(err, key, value);
  return err;
}

const copyOf = (reason: unknown, context: Entries): unknown =>
  isCopyable(reason)
    ? copyError(reason, context)
    : isPlainObject(reason) && copyOnto({}, reason, context);

const truthy = (reason: unknown): unknown =>
  reason || define(new Error('Empty error'), 'cause', reason, false);

/**
 * Like `Promise.resolve`, with two habits of await-to-js that code may rely on. It calls `then` at
 * once, which starts a query builder. And it calls `catch` on what `then` returns, for mocks whose
 * `then` takes no second handler.
 */
const adopt = (value: unknown): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const thenable = Object(value) as Partial<Promise<unknown>>;
    if (typeof thenable.then !== 'function') return resolve(value);
    const chained = Object(thenable.then(resolve, reject)) as Partial<Promise<unknown>>;
    if (chained.catch) void chained.catch(reject);
  });
