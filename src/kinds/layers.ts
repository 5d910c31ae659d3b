// A driver's own code, behind what the layers on top of it make of it.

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
