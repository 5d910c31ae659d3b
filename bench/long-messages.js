// How the time to sort or summarise an error grows with a message that a server has chosen to be slow.

import { readdirSync, readFileSync } from 'node:fs';
import { isAbort, isBug, isNetwork, isTimeout, summaryOf } from 'await-bounce';

const folder = new URL('../src/kinds/tables/', import.meta.url);
const tables = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));

/** Each quoted text of the tables that has a `*`, and texts that are hard for their RegExps. */
const rows = [
  ...[...tables.join().matchAll(/(['"])((?:(?!\1).)*)\1/g)]
    .map(([, , text]) => text)
    .filter((text) => text.includes('*')),
  'connect ECONNREFUSED ::1:80*, connect ECONNREFUSED ::1:80 - Local (:::0)*.',
  'error sending request *user*.',
  'login *connect to the auth *.',
  '* (host*.',
  '*network_*error_*.',
  'update * set*.',
  'select * - *.',
  'select *ed 5* - .',
  'with *- *.',
  'with a (*) *. - ',
  'merge into * usin*. - ',
  'savepoint *a*. - ',
  'call *-*.',
  'call a (*) ;*. - ',
  'rollback to *a*. - ',
  'set *a with 5*. - ',
  'Select * from*. - ',
  'With * as*(. - ',
  'update * set*. - ',
  'update * set *-*.',
  '* (*.',
  '*Code: `*.',
];

/** The start of a row, and then its middle over and over, but never its end. */
function hardFor(row, length) {
  const [start, ...parts] = row.split('*');
  const repeated = parts.slice(0, -1).join(' ') || start || parts[0];
  // What stands before ` - ` is searched for SQL.
  return `${start.padEnd(length, repeated || '.')}${row.endsWith(' - ') ? ' -' : ''} ?`;
}

/** An error for each way into the tables. */
const errorsWith = (text) => [
  new Error(text),
  new TypeError(text),
  Object.assign(new TypeError(), { name: text, code: text }),
  ...['NetworkError', 'PrismaClientInitializationError'].flatMap((name) =>
    ['', 'P2010', '08P01', '57014', 'ECONNABORTED'].map((code) =>
      Object.assign(new Error(text), { name, code }),
    ),
  ),
];

/** The milliseconds that `action` takes on the slowest of the errors, each at its best of three. */
function slowest(errors, action) {
  function timeOf(err) {
    const start = performance.now();
    action(err);
    return performance.now() - start;
  }
  return Math.max(...errors.map((err) => Math.min(timeOf(err), timeOf(err), timeOf(err))));
}

export const slowestMessage = (length) =>
  slowest(
    rows.flatMap((row) => errorsWith(hardFor(row, length))),
    (err) => [isAbort, isBug, isNetwork, isTimeout].forEach((predicate) => predicate(err)),
  );

/** Each starts a mask over and over, or runs on without ending it. */
const hardToMask = [
  '://',
  '://a:',
  '://a',
  '?a',
  '?a=',
  '?a=b:1',
  '?t=1',
  '?a=....x',
  '"',
  '"a',
  '--',
  '--a',
  '--a-',
  '--a-a-a-a-a-a',
  '--key "',
  "key='",
  '--key ',
  ' -u',
  '-user=',
  ' -u "a:',
  'mysql',
  'login -',
  'login mongo sshpass mysql mariadb ',
  ' -H a:a',
  ' -H a: a a',
  'Bearer ',
  'Bearer a',
  '\nparams',
  '\n    ',
  '語',
];

/** Each piece is repeated whole, and then only its last character. */
export function slowestMask(length) {
  const texts = hardToMask.flatMap((piece) => [
    piece.padEnd(length, piece),
    piece.padEnd(length, piece.at(-1)),
  ]);
  return slowest(
    texts.map((text) => new Error(text)),
    summaryOf,
  );
}
