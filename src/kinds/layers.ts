// A driver's own code and message, behind what the layers on top of it make of them.

import { fieldOf, type Fields } from '../values.js';

/** The field that serves as the error's code. */
export function codeOf(fields: Fields, name: string): unknown {
  const { code } = fields;
  // Prisma has its code in another field if the first connection fails.
  if (name === 'PrismaClientInitializationError') return fields.errorCode;
  if (name === 'SequelizeDatabaseError') return code || fieldOf(fields.parent, 'code');
  // Prisma has one code for any failed raw query, and one for any error that it does not know.
  if (code === 'P2010' || code === 'P2039') {
    return fieldOf(/Code: `(\S+)`\. Message: /.exec(fields.message as string), 1);
  }
  // MongoDB's codes are numbers, and each has a name.
  return typeof code === 'number' ? fields.codeName : code;
}

/**
 * How a statement begins. An app's `500 - ` or `Update failed - ` does not. `call` and `with` need a
 * bracket after them, and `begin`, `commit` and `rollback` one of their few endings.
 */
const statement =
  /^[\s(]*(\/\*|--|call\s+\S+\(|with\s[^]*\(|(begin|commit|rollback)(;| -| transaction| to savepoint)|(select|set|truncate|insert into|update[^]*\sset|delete from|\w+ (table|index))\s(?!failed|error))/i;

/**
 * An app's sentence may begin in the same way. It has a capital letter and neither `*` nor `=`, as in
 * `Select a plan`, or it tells of an HTTP status outside quotes, as in `search index answered 502`.
 */
const sentence = /^[A-Z][a-z][^*=]*$|^[^']*ed [45]\d\d/;

/** knex puts the SQL and ` - ` before the driver's message. The first test is there for speed. */
export const withoutSql = (message: string): string =>
  message.includes('-') && statement.test(message) && !sentence.test(message)
    ? (message.split(' - ').pop() as string)
    : message;
