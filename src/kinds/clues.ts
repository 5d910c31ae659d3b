// Reading the fields of a reason once, for all the rows of the tables.

import { attempt, fieldOf, isPlainObject, readable, type Fields } from '../values.js';
import { isError } from '../bounce/system.js';
import { carriedBy } from './carried.js';

/** A text is `''` if it says nothing: it is missing, unreadable, no string, or the name 'Error'. */
export interface Clues {
  err: unknown;
  name: string;
  /** Many error classes don't set `name`. */
  className: string;
  code: string;
  message: string;
  /** Unlike the class, it survives minifying. Beside an HTTP status it is a server's, and is left out. */
  type: string;
  /** What the error carries, in `cause` or in a field that drivers use for it. */
  carried: unknown;
  /** How many errors are around this one. */
  depth: number;
}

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
  if (joined)
    return Object.assign(read({ name: joined[1], message: joined[2] }), { err: clues.err });
  return ['name', 'message'].every((key) => typeof fieldOf(clues.err, key) === 'string') && clues;
}

/** Without a status, Angular's `error` is what `fetch` threw, or XHR's event. With one it is a body. */
function behindAngular(response: unknown): unknown {
  const { status, error } = response as Fields;
  if (status) return undefined;
  if (isError(error)) return error;
  return (
    /^(abort|error|timeout)$/.test(fieldOf(error, 'type') as string) && { code: 'ERR_NETWORK' }
  );
}

/** ofetch puts its FetchError around whatever `fetch` threw. The message tells it from an app's. */
const isOfetch = ({ name, message }: Clues): boolean =>
  name === 'FetchError' && message.includes('<no response>');

export const unwrap = (reason: unknown): unknown =>
  (isOfetch(read(reason)) && fieldOf(reason, 'cause')) || reason;

/** How deep a client may put the real failure. The limit also ends a cycle. */
const maxDepth = 4;

const innerOf = ({ carried, depth }: Clues): Clues | false =>
  !!carried && depth < maxDepth && read(carried, depth + 1);

/** Whether the error carries another that passes the test. */
export function carries(clues: Clues, test: (inner: Clues) => boolean): boolean {
  const inner = innerOf(clues);
  return inner && test(inner);
}

function read(err: unknown, depth = 0): Clues {
  try {
    return readFields(err as Fields, err, depth);
  } catch {
    // A getter that throws must not hide the other fields.
    return readFields(readable(err), err, depth);
  }
}

const readFields = (fields: Fields, err: unknown, depth: number): Clues => ({
  err,
  name: nameIn(fields.name),
  className: classNameOf(fields.constructor),
  code: textIn(fields.name === 'PrismaClientInitializationError' ? fields.errorCode : fields.code),
  message: withoutHost(textIn(fields.message)),
  type: fields.type && !fields.status && !fields.statusCode ? textIn(fields.type) : '',
  carried: carriedBy(fields).find(Boolean),
  depth,
});

const textIn = (field: unknown): string => (typeof field === 'string' ? field : '');

/** Where two classes have one name, esbuild appends `2`, and Rollup and Rolldown `$1`. */
function nameIn(field: unknown): string {
  const name = field === 'Error' ? '' : textIn(field);
  return !name || name.endsWith('Error') ? name : name.replace(/Error(\d\d?|\$\w+)$/, 'Error');
}

/** V8 is slow to give the name of a function, so the two commonest classes are not asked. */
const classNameOf = (type: Function): string =>
  type === Error
    ? ''
    : type === TypeError
      ? 'TypeError'
      : nameIn(attempt(() => type.name || 'anonymous'));

/** Monitoring tools append ` (host)` to a message. */
const withoutHost = (message: string): string =>
  message[message.length - 1] === ')' ? message.replace(/ \(\S+\)$/, '') : message;
