import { isThenable } from './values.js';

/**
 * Starts an operation and subscribes to it once, with a native promise. A single `then` is the
 * cheapest way there is, and V8 can follow it to the awaiting function for async stack traces.
 */
export function subscribe<T>(
  operation: unknown,
  onValue: (value: unknown) => T,
  onFailure: (reason: unknown) => T,
): Promise<T> {
  try {
    const callable = typeof operation === 'function' && !isThenable(operation);
    const running = callable ? (operation as () => unknown)() : operation;
    return Promise.resolve(running).then(onValue, onFailure);
  } catch (reason) {
    return Promise.reject(reason).catch(onFailure);
  }
}
