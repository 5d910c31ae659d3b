import { isError } from '../kinds/predicates.js';
import { attempt, type Fields } from '../values.js';
import { defineAll, fieldsOf } from './fields.js';

/** The reason itself if it is an Error, or else an Error made from it. Never throws. */
export const toError = (reason: unknown): Error => (isError(reason) ? reason : wrap(reason));

/** A new Error that describes `reason` and has it as its `cause`. */
export function wrap(reason: unknown): Error {
  const [message, fields = {}] = describe(reason);
  return defineAll(new Error(message, { cause: reason }), fields);
}

function describe(reason: unknown): [message: string, fields?: Fields] {
  if (reason == null || reason === '') return ['Empty error'];
  switch (typeof reason) {
    case 'string':
      return [reason];
    case 'number':
      return [`Error ${reason}`, { code: reason }];
    case 'boolean':
      return [reason ? 'Success' : 'Failure', { success: reason }];
    case 'function':
      return [
        'Function error',
        { functionName: attempt(() => reason.name), functionString: attempt(() => String(reason)) },
      ];
    case 'object':
      return describeObject(reason as Fields);
    default:
      return [(reason as symbol | bigint).toString(), { originalValue: reason }];
  }
}

function describeObject(reason: Fields): [message: string, fields: Fields] {
  const message = attempt(() => reason.message);
  const isList = attempt(() => Array.isArray(reason) || ArrayBuffer.isView(reason));
  const fields = fieldsOf(isList ? [] : [reason]);

  // These would hide the reason or break the type `Error`. They stay readable through `cause`.
  delete fields.cause;
  delete fields.message;
  if (typeof fields.name !== 'string') delete fields.name;
  if (typeof fields.stack !== 'string') delete fields.stack;

  return [typeof message === 'string' ? message : 'Object error', fields];
}
