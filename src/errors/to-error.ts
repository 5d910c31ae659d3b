import { isError } from '../bounce/system.js';
import { define, putAll, fieldsOf } from '../fields.js';
import { attempt, fieldOf } from '../values.js';
import { newError, startStackAt } from './stack.js';

/** The reason itself if it is an Error, or else an Error made from it. Never throws. */
export const toError = (reason: unknown, entry: Function): Error =>
  isError(reason) ? reason : wrap(reason, entry);

/** A new Error that describes `reason` and has it as its `cause`. Its stack starts below `entry`. */
export function wrap(reason: unknown, entry: Function = wrap): Error {
  const [message, source] = describe(reason);
  const fields = fieldsOf([source || {}]);
  // The type `Error` promises strings here. Any other value stays readable through `cause`.
  for (const key of ['name', 'message', 'stack']) {
    if (typeof fields.get(key) !== 'string') fields.delete(key);
  }
  const err = newError();
  // The reason's own message keeps its place among the fields.
  if (!fields.has('message')) define(err, 'message', message, false);
  putAll(err, fields);
  if (!fields.has('stack')) startStackAt(err, entry);
  // Older engines ignore the `cause` option of `new Error`.
  return define(err, 'cause', reason, false);
}

function describe(reason: unknown): [message: string, fields?: object] {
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
  return [typeof message === 'string' ? message : 'Object error', isList ? {} : reason];
}
