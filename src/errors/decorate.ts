import { define, defineAll, fieldsOf } from '../fields.js';
import { attempt, hasOwn, tagOf, type Fields } from '../values.js';
import { copyError } from './copy.js';

/**
 * `Object.assign(reason, context)`, as await-to-js and Bounce do it, but it never throws and never
 * changes a prototype. An error that refuses a field gives way to a copy. Any other reason that
 * refuses one stays as it is.
 */
export function decorate(reason: unknown, context: unknown): unknown {
  // On a frozen error `assign` would fail only after it has run a getter of the context.
  const assigned = attempt(
    () =>
      Object.isExtensible(reason) &&
      !hasOwn(context, '__proto__') &&
      Object.assign(reason as object, context),
  );
  if (assigned) return reason;

  const fields = fieldsOf([context]);
  const written = Reflect.ownKeys(fields).map((key) =>
    attempt(() => write(reason as Fields, key, fields[key])),
  );
  if (written.every(Boolean)) return reason;
  return attempt(() => isCopyable(reason) && defineAll(copyError(reason), fields)) || reason;
}

/** Setters run, but not that of `__proto__`. A getter with no setter is shadowed. */
const write = (target: Fields, key: PropertyKey, value: unknown): unknown =>
  (key !== '__proto__' && Reflect.set(target, key, value)) || define(target, key, value);

/** The tag finds errors of other realms. `isError` would bring Bounce into the drop-in entry. */
const isCopyable = (reason: unknown): reason is Error =>
  reason instanceof Error || /Error|DOMException/.test(tagOf(reason));
