import { fieldsOf } from '../fields.js';
import { isPlainObject, type Fields } from '../values.js';
import type { Handover } from './handover.js';

/**
 * The message, the stack, the context and what winston adds: nothing that `toJSON` may hide. That
 * goes for inner objects too, since `format.metadata()` moves the error's fields into one.
 */
export function bareLine(handover: Handover, info: Fields): Fields {
  const { old, hasOld, isContext, isWinstons } = handover;
  const errorFields = Object.keys(old);
  const stays = (field: string): boolean =>
    field === 'message' || field === 'stack' || isContext(field) || isWinstons(field);

  /** An inner object may have a `name` of its own. The error's has its old value, or has left `info`. */
  const isOfError = (holder: Fields, field: string): boolean =>
    errorFields.includes(field) && (holder === info || hasOld(holder, field) || !(field in info));

  /** `path` has the objects on the way here, so that a cycle is cut. */
  function strip(holder: Fields, path: unknown[]): Fields {
    const line = fieldsOf([holder]);
    for (const field in line) {
      if (stays(field)) continue;
      const value = line[field];
      if (isOfError(holder, field) || path.includes(value)) delete line[field];
      else if (isPlainObject(value)) line[field] = strip(value, [...path, value]);
    }
    return line;
  }
  return strip(info, []);
}
