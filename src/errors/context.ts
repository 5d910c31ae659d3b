import { define, defineAll, fieldsOf } from '../fields.js';
import { attempt, hasOwn, type Fields } from '../values.js';
import { copyError } from './copy.js';
import { traced } from './originals.js';
import { wrap } from './to-error.js';

/**
 * `err` with the fields of `errorExt`. Other callers may hold the same error, so no value that it
 * owns or inherits is ever changed. If one would be, or the error is frozen, a copy gets the fields.
 */
export function addContext(err: Error, errorExt: object[]): Error {
  if (errorExt.length === 0) return err;
  const context = errorExt.length === 1 ? errorExt[0] : fieldsOf(errorExt);
  if (attempt(() => assignIfAllNew(err as Error & Fields, context as Fields))) return err;

  const fields = fieldsOf([context]);
  if (attempt(() => defineIfNoneDiffers(err as Error & Fields, fields))) return err;
  return defineAll(attempt(() => traced(copyError(err), err)) || wrap(err), fields);
}

/**
 * The usual case, several times as fast as the general one: ordinary keys that `err` lacks. It turns
 * a frozen error away before it reads a field, so that a getter runs once.
 */
function assignIfAllNew(err: Fields, context: Fields): boolean {
  for (const key in context) if (key in err || key === 'then') return false;
  if (!Object.isExtensible(err) || Object.getOwnPropertySymbols(context).length > 0) return false;

  for (const key in context) {
    if (!hasOwn(context, key)) continue;
    let value;
    try {
      value = context[key];
    } catch {
      continue;
    }
    err[key] = value;
    // A proxy may take a field and not give it back.
    if (err[key] === undefined && !hasOwn(err, key)) return false;
  }
  return true;
}

/** Adds all fields or none, and says which. A frozen error throws at the first. */
function defineIfNoneDiffers(err: Fields, fields: Fields): boolean {
  const keys = Reflect.ownKeys(fields);
  const holds = (key: PropertyKey): boolean => Object.is(err[key], fields[key]);
  if (keys.some((key) => key in err && !holds(key))) return false;

  for (const key of keys) if (!hasOwn(err, key)) define(err, key, fields[key]);
  return keys.every(holds);
}
