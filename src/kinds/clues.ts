// Reading the fields of a reason once, for all the rows of the tables.

import { attempt, readable, type Fields } from '../values.js';
import { pickCarried } from './carried.js';
import { codeOf } from './layers.js';
import { withoutSql } from './sql.js';

/** A text is `''` if it says nothing: it is missing, unreadable, no string, or the name 'Error'. */
export interface Clues {
  err: unknown;
  name: string;
  /** Many error classes don't set `name`. */
  className: string;
  code: string;
  message: string;
  /** It survives minifying. It is left out where it may be a server's. */
  type: string;
  /** What the error carries, in `cause` or in a field that drivers use for it. */
  carried: unknown;
  /** How many errors are around this one. */
  depth: number;
}

/** How deep a client may put the real failure. The limit also ends a cycle. */
const maxDepth = 4;

export const innerOf = ({ carried, depth }: Clues): Clues | false =>
  !!carried && depth < maxDepth && read(carried, depth + 1);

/** Whether the error carries another that passes the test. */
export function carries(clues: Clues, test: (inner: Clues) => boolean): boolean {
  const inner = innerOf(clues);
  return inner && test(inner);
}

export function read(err: unknown, depth = 0): Clues {
  try {
    return readFields(err as Fields, err, depth);
  } catch {
    // A getter that throws must not hide the other fields.
    return readFields(readable(err), err, depth);
  }
}

function readFields(fields: Fields, err: unknown, depth: number): Clues {
  const name = nameIn(fields.name);
  const className = classNameOf(fields.constructor);
  const code = textIn(codeOf(fields, name));
  const message = withoutHost(textIn(fields.message));
  return {
    err,
    name,
    className,
    code,
    // Only a driver's plain Error needs this. A server's message may end in a user's text.
    message: name || className || code ? message : withoutSql(message),
    type: fields.type && hasOwnType(fields) ? textIn(fields.type) : '',
    carried: pickCarried(fields, (inner) => inner),
    depth,
  };
}

/** Beside an HTTP status, `type` is the server's. But node-fetch sets no status: an app added it. */
const hasOwnType = (fields: Fields): boolean =>
  fields.name === 'FetchError' || (!fields.status && !fields.statusCode);

const textIn = (field: unknown): string => (typeof field === 'string' ? field : '');

/** Where two classes have one name, esbuild appends `2`, and Rollup and Rolldown `$1`. */
function nameIn(field: unknown): string {
  const name = field === 'Error' ? '' : textIn(field);
  // Most names need no RegExp, and the commonest not even `endsWith`.
  return !name || name === 'TypeError' || name.endsWith('Error')
    ? name
    : name.replace(/Error(\d\d?|\$\w+)$/, 'Error');
}

/**
 * V8 is slow to give the name of a function, so the two commonest classes are not asked. A minifier
 * may leave a class with no name, and its errors must not pass for plain ones.
 */
const classNameOf = (type: Function): string =>
  type === Error
    ? ''
    : type === TypeError
      ? 'TypeError'
      : nameIn(attempt(() => type.name || 'anonymous'));

/** Monitoring tools append ` (host)` to a message. V8 is slow to index an empty one. */
const withoutHost = (message: string): string =>
  message && message[message.length - 1] === ')' ? message.replace(/ \(\S+\)$/, '') : message;
