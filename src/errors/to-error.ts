import { isError } from '../bounce/system.js';
import { define, defineAll, fieldsOf } from '../fields.js';
import { attempt, fieldOf, type Fields } from '../values.js';
import { startStackAt } from './stack.js';

/** The reason itself if it is an Error, or else an Error made from it. Never throws. */
export const toError = (reason: unknown, entry: Function): Error =>
  isError(reason) ? reason : wrap(reason, entry);

/** A new Error that describes `reason` and has it as its `cause`. Its stack starts below `entry`. */
export function wrap(reason: unknown, entry: Function = wrap): Error {
  const [message, fields = {}] = describe(reason);
  const err: Partial<Error> = new Error(message);
  // The reason's own message then keeps its place among the fields.
  if ('message' in fields) delete err.message;
  defineAll(err, fields);
  if (!('stack' in fields)) attempt(() => startStackAt(err as Error, entry));
  // Older engines ignore the `cause` option of `new Error`.
  return define(err as Error, 'cause', reason, false);
}

function describe(reason: unknown): [message: string, fields?: Fields] {
  if (reason == null || reason === '') return ['Empty error'];
  if (typeof reason === 'string') return [reason];
  if (typeof reason === 'number') return [`Error ${reason}`, { code: reason }];
  if (typeof reason === 'boolean') return [reason ? 'Success' : 'Failure', { success: reason }];
  if (typeof reason === 'function') {
    return [
      'Function error',
      { functionName: fieldOf(reason, 'name'), functionString: attempt(() => String(reason)) },
    ];
  }
  if (typeof reason !== 'object')
    return [(reason as symbol | bigint).toString(), { originalValue: reason }];

  const message = fieldOf(reason, 'message');
  const isList = attempt(() => Array.isArray(reason) || ArrayBuffer.isView(reason));
  const fields = fieldsOf(isList ? [] : [reason]);
  // The type `Error` promises strings here. Any other value stays readable through `cause`.
  for (const key of ['name', 'message', 'stack']) {
    if (typeof fields[key] !== 'string') delete fields[key];
  }
  return [typeof message === 'string' ? message : 'Object error', fields];
}
