// What the SQL looks like that knex puts before a driver's message, and what an app's own words in
// that place look like. `sql.ts` judges by these.

/** How a common statement begins. An app's `500` or `Update failed` does not. The list is closed. */
export const statements = [
  /^(--|\/\*)[^]*/, // anything behind a comment
  /^select\s/i,
  /^(insert|insert ignore|replace) into\s/i,
  /^merge into\s(?=[^]*\susing\b)/i, // not an app's `merge into main`
  /^update[^]*?\sset\s/i,
  /^delete from\s/i,
  /^with\s[^(]*\(([^()]*\)\s*as\b)?/i, // with recent as (…), with recent (id) as (…)
  /^set\s/i,
  /^truncate\s/i,
  /^\w+ (table|index)\s/i, // create table, drop index
  /^call\s+\S+\(/i, // call totals(?)
  /^call\s+\S+\s+\([^]*\)[\s;]*$/i, // call totals (?)
  /^CALL\s+(?=\S+\s*$)/, // CALL totals
  /^(begin|commit|rollback)( work)? *([;\r\n]|--|\/\*|$)/i,
  /^(begin|commit|rollback)( work)? (transaction|isolation level|read only|read write)/i,
  /^(begin|commit|rollback)( work)? (and chain|and no chain|prepared '|deferrable|not atomic)/i,
  /^rollback( work)? to (savepoint|\S+\s*$)/i,
  /^(release )?savepoint \S+;/i, // knex sends these in a nested transaction
];

/** As in `billing returned 500`. */
export const statusReports = [
  /ed [45]\d\d/, // returned 500, answered 502
  /\b(got|http|status|status code):? [45]\d\d\b/i,
  /\b(?!start|restart)\w+ with [45]\d\d\b/i, // but a sequence may `start with 500`
];

/** What shows that a text with a capital letter, such as `Select id from users`, is SQL. */
export const signsOfSql = [
  /;/,
  /^(select|insert|replace|delete|call)\b[^]*(\sfrom\s|\()/i,
  /^select \d/i,
  /^with\b[^]*\sas[\s(]/i,
  /^(alter|analyze|create|drop|lock|optimize|truncate) (table|index)\s/i,
];

/** What shows that it is English all the same. */
export const signsOfEnglish = [
  /^[^']*\s(the|your|failed)\b/, // Select plans from the list, Delete from cart failed
  /^select (an?|\d+) (?!as |from |union |where )[a-z]/i, // Select a plan (monthly), Select 2 seats
];
