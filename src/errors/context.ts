import { attempt, type Fields } from '../values.js';
import { copyError } from './copy.js';
import { defineAll, fieldsOf } from './fields.js';
import { wrap } from './to-error.js';

/**
 * `err` with the fields of `errorExt`. Others may hold the same error, so nothing that it owns is
 * ever overwritten: then, or if it takes no fields, they go on a copy.
 */
export function addContext(err: Error, errorExt: object[]): Error {
  if (errorExt.length === 0) return err;
  const fields = fieldsOf(errorExt);
  return (
    attempt(() => addInPlace(err as Error & Fields, fields)) ??
    defineAll(attempt(() => copyError(err)) ?? wrap(err), fields)
  );
}

/** All fields or none: an error that is not extensible throws at the first. */
function addInPlace(err: Error & Fields, fields: Fields): Error | undefined {
  const holds = (key: PropertyKey): boolean => Object.is(err[key], fields[key]);
  const missing = [];
  for (const key of Reflect.ownKeys(fields)) {
    if (!Object.hasOwn(err, key)) missing.push(key);
    else if (!holds(key)) return undefined;
  }
  defineAll(err, fields, missing);
  // A proxy may take a field and not give it back.
  return missing.every(holds) ? err : undefined;
}
