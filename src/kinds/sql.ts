// knex puts the SQL and ` - ` before the driver's message. An app may put its own words there, and
// pass on the failure of another server. Only the text tells the two apart, so this is a guess: a
// text that begins like a statement is SQL, unless it tells of a failure or a status, or reads as a
// sentence.

import { signsOfEnglish, signsOfSql, statements, statusReports } from './tables/statements.js';

/** The driver's own message. */
export function withoutSql(message: string): string {
  // Most messages have no dash, and one character is the quickest to search for.
  const end = message.includes('-') ? message.lastIndexOf(' - ') : -1;
  return end > 0 && isSql(message.slice(0, end)) ? message.slice(end + ' - '.length) : message;
}

function isSql(text: string): boolean {
  const start = text.replace(/^[\s(]+/, '');
  return (
    statements.some((form) => form.test(start) && !tellsOfFailure(start.replace(form, ''))) &&
    !tellsOfStatus(text) &&
    !isSentence(text)
  );
}

/** What follows the opening words in `select failed`, but not in `select failed_at`. */
const tellsOfFailure = (rest: string): boolean => /^(failed|error)\b/i.test(rest);

/** `search index answered 502`. A statement may say that in a string or a comment. */
const tellsOfStatus = (text: string): boolean =>
  hasAny(statusReports, text.replace(/('|--|\/\*)[^]*/, ''));

/** `Select a plan`. So is `Truncate users`, which can't be told from English. */
const isSentence = (text: string): boolean =>
  /^[A-Z][a-z][^*=]*$/.test(text) && (!hasAny(signsOfSql, text) || hasAny(signsOfEnglish, text));

const hasAny = (patterns: RegExp[], text: string): boolean =>
  patterns.some((pattern) => pattern.test(text));
