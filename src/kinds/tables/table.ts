// How the tables in this folder are written, and how an error is held against one.

import type { Clues } from '../clues.js';

/**
 * A list of whole texts, of which any may fit. `*` stands for a part that varies, and a RegExp in
 * the list must fit the whole text too. A RegExp in place of the list is searched for as it is.
 */
type Texts = (string | RegExp)[] | RegExp;

/** An error fits a row if it fits all of the row's fields. Its class counts as a `name` too. */
type Row<Field> = { [Key in 'name' | 'code' | 'message' | 'type']?: Field | undefined } & {
  /** A test that the error must pass too. */
  when?: ((err: unknown) => boolean) | undefined;
};

/** Texts in a form that is quick to search, however many there are. */
interface Lookup {
  whole: Set<unknown>;
  varying: RegExp | false;
}

/** An error fits a table if it has one of its `messages`, or fits one of its `rows`. */
export interface Table {
  messages: Lookup;
  rows: Row<Lookup>[];
}

/** A table as it is written. */
interface Source {
  messages?: (string | RegExp)[];
  rows?: Row<Texts>[];
}

export const table = ({ messages = [], rows = [] }: Source): Table => ({
  messages: lookup(messages),
  rows: rows.map(({ name, code, message, type, when }) => ({
    name: name && lookup(name),
    code: code && lookup(code),
    message: message && lookup(message),
    type: type && lookup(type),
    when,
  })),
});

export function fits(clues: Clues, { messages, rows }: Table): boolean {
  const { err, name, className, code, message, type } = clues;
  if (has(messages, message)) return true;
  // Every row is for a class or a code, and most errors have neither.
  if (!name && !className && !code) return false;
  return rows.some(
    (row) =>
      (has(row.name, name) || has(row.name, className)) &&
      has(row.code, code) &&
      has(row.type, type) &&
      has(row.message, message) &&
      (!row.when || row.when(err)),
  );
}

const has = (texts: Lookup | undefined, text: string): boolean =>
  texts === undefined ||
  (text !== '' && (texts.whole.has(text) || (texts.varying && texts.varying.test(text))));

function lookup(texts: Texts): Lookup {
  if (!Array.isArray(texts)) return { whole: new Set(), varying: texts };
  const choices = texts.map(patternOf).filter(Boolean).join('|');
  return { whole: new Set(texts), varying: !!choices && new RegExp(`^(?:${choices})$`) };
}

function patternOf(text: string | RegExp): string | false {
  if (typeof text !== 'string') return text.source;
  const [first, ...parts] = text.replace(/[^\w*]/g, '\\$&').split('*');
  const last = parts.pop();
  // A server can choose a message, so matching must take linear time. A part between two `*` is
  // taken where it first occurs, and never tried further on.
  const middle = parts.map((part) => `(?:(?!${part})[^])*?${part}`).join('');
  return last !== undefined && `${first}${middle}[^]*${last}`;
}
