import type { Callee } from './analysis/options.js';
import type { Node } from './syntax.js';

export const messages = {
  discarded:
    'This result is discarded, and its error with it. Check the error, or write `{{ignoring}}` if ignoring it is meant.',
  skipped:
    'The error is skipped. Take it as in `const [err, value]` and check it, or name it `_err` if ignoring it is meant.',
  braces:
    'This is a tuple, so these names are all undefined. The braces should be brackets, as in `const [err, value]`.',
  swapped:
    'The error comes first in this tuple, so these names are the wrong way round. Take the error first, as in `const [err, value]`. If this `to` gives the value first, remove it from `modules` or `globals`: the rule is only for wrappers that give the error first.',
  usedAsResult:
    'This is the tuple `[err, result]`, not the result. Take it apart as in `const [err, value]`, and check `err`.',
  unread:
    '`{{error}}` is never read after this. Check it, or take it as in `const [_err, value]` if ignoring it is meant.',
  overwritten:
    '`{{error}}` is overwritten before it is read. Check it before it is assigned again.',
  usedEarly: 'The result is used before `{{error}}` has been looked at. Check `{{error}}` first.',
  onlyLogged:
    'A failure only logs `{{error}}` and goes on, so this crashes on `undefined`. Leave after the log, or test the result.',
  reached:
    'A failure gets this far, and crashes here on `undefined`. Leave if there is `{{error}}`, or test the result.',
  falseSuccess:
    "A failure that `is` does not match is only logged, and leaves `{{error}}` null, so it looks like success here. Use `strict` in place of the default `to`, throw the failure with `rethrow: 'unmatched'`, or get it back with `is: 'any'`.",
  promises:
    '`to` does not wait for an array of promises: it succeeds at once, and a rejection goes unhandled. Put `Promise.all` around the array.',
  observable:
    '`to` does not subscribe to an Observable: it succeeds at once, and nothing runs. Put `firstValueFrom` around the Observable.',
  asyncIterable:
    '`to` does not read an async iterable: it succeeds at once, and sees no failure. Pass an async function that reads it with `for await`.',
  innerAwait:
    'This is awaited before `to` is called, so its failure is thrown past `to`. Pass the promise itself, or a function.',
  missingAwait: 'This gives a promise, not a tuple. Put `await` in front, in an async function.',
  indexedPromise:
    'This indexes the promise, not the tuple, so it is always undefined. Put parentheses around `await to(…)`.',

  addAwait: 'Add `await`.',
  addPromiseAll: 'Wait for all of them with `Promise.all`.',
  addParentheses: 'Await the call first, in parentheses.',
  removeAwait: 'Remove the inner `await`.',
  addVoid: 'Ignore the error with `{{ignoring}}`.',
  addIgnoredName: 'Ignore the error with `{{ignoring}}`.',
  addThen: 'Ignore the error with `{{ignoring}}`.',
  addEmptyRule: 'Only log the error, with `{{ignoring}}`.',
};

export interface Problem {
  node: Node;
  messageId: Exclude<keyof typeof messages, `${'add' | 'remove'}${string}`>;
  data?: { error: string };
  callee?: Callee;
  /** Whether the call is in a `Promise.all`, which waits for it. */
  isGathered?: boolean;
  /** Whether the node is a function, and the fault is in what it returns. */
  isReturned?: boolean;
}
