// Reasons that stand for another error: serialised ones, Angular's response and clients' wrappers.

import { isError } from '../bounce/system.js';
import { fieldOf, isPlainObject, type Fields } from '../values.js';
import { innerOf, read, type Clues } from './clues.js';

/** The clues of an Error or of a serialised error. Those of any other reason are blank. */
export function cluesOf(reason: unknown): Clues {
  const clues = read(reason);
  const failure = clues.name === 'HttpErrorResponse' && behindAngular(reason);
  if (failure) return read(failure);
  if (!isError(reason)) return (isPlainObject(reason) && deserialise(clues)) || read({});
  if (isOfetch(clues)) return innerOf(clues) || clues;
  // The Error that `to` makes of a serialised error carries it, and must be sorted alike.
  return (
    (!!clues.carried && !clues.name && isPlainObject(clues.carried) && deserialise(clues)) || clues
  );
}

/** Redux Toolkit keeps `name` and `message`. Supabase joins them, as in 'TypeError: fetch failed'. */
function deserialise(clues: Clues): Clues | false {
  const joined = !clues.name && /^(\w+Error): (.*)/.exec(clues.message);
  if (joined) {
    return Object.assign(read({ name: joined[1], message: joined[2] }), { err: clues.err });
  }
  return ['name', 'message'].every((key) => typeof fieldOf(clues.err, key) === 'string') && clues;
}

/** Without a status, Angular's `error` is what `fetch` threw, or XHR's event. With one it is a body. */
function behindAngular(response: unknown): unknown {
  const { status, error } = response as Fields;
  if (status) return undefined;
  if (isError(error)) return error;
  // The event has no more to say than axios's code for it.
  const isEvent = /^(abort|error|timeout)$/.test(fieldOf(error, 'type') as string);
  return isEvent && { code: 'ERR_NETWORK' };
}

/** ofetch puts its FetchError around whatever `fetch` threw. The message tells it from an app's. */
const isOfetch = ({ name, message }: Clues): boolean =>
  name === 'FetchError' && message.includes('<no response>');

/** Elasticsearch puts its RequestAbortedError inside another, to get a new stack. */
const isDoubledAbort = ({ name, carried }: Clues): boolean =>
  name === 'RequestAbortedError' && fieldOf(carried, 'name') === name;

/** The failure that a signal is held against: the reason, without a wrapper that adds nothing. */
export function unwrap(reason: unknown): unknown {
  const clues = read(reason);
  return ((isOfetch(clues) || isDoubledAbort(clues)) && fieldOf(reason, 'cause')) || reason;
}
