import type { Node } from './syntax.js';

export const messages = {
  discarded:
    'This result is discarded, and its error with it. Check the error, or write `{{ignoring}}` if ignoring it is meant.',
  skipped:
    'The error is skipped. Take it as in `const [err, value]` and check it, or name it `_err` if ignoring it is meant.',
  unread:
    '`{{error}}` is never read after this. Check it, or start its name with `_` if ignoring it is meant.',
  overwritten:
    '`{{error}}` is overwritten before it is read. Check it before it is assigned again.',
  usedEarly: 'The result is used before `{{error}}` has been looked at. Check `{{error}}` first.',
  onlyLogged:
    'A failure only logs `{{error}}` and goes on, so this crashes on `undefined`. Leave after the log, or test the result.',
  innerAwait:
    'This is awaited before `to` is called, so its failure is thrown past `to`. Pass the promise itself, or a function.',
  missingAwait: 'This gives a promise, not a tuple. Put `await` in front, in an async function.',
  indexedPromise:
    'This indexes the promise, not the tuple, so it is always undefined. Put parentheses around `await to(…)`.',

  addAwait: 'Add `await`.',
  addParentheses: 'Await the call first, in parentheses.',
  removeAwait: 'Remove the inner `await`.',
  addVoid: 'Ignore the error with `{{ignoring}}`.',
};

export interface Problem {
  node: Node;
  messageId: Exclude<keyof typeof messages, `${'add' | 'remove'}${string}`>;
  data?: { error: string };
  /** Whether the call is `to.sync`, which needs no `await`. */
  isSync?: boolean;
}
