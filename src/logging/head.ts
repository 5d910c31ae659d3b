// The start of a summary: a native error with a name, a stack and a message that any logger prints.

import { blankError } from '../errors/blank.js';
import { put } from '../fields.js';
import { attempt, fieldOf, hasOwn, type Fields } from '../values.js';
import { mask } from './masks.js';
import { cut, fit, type Room } from './room.js';

export function headOf(err: Error, room: Room): Error {
  const show = (text: string): string => fit(mask(text), room);
  function textIn(holder: unknown, key: string): string {
    try {
      const value = (holder as Fields)[key];
      return typeof value === 'string' ? value : '';
    } catch {
      return cut(room);
    }
  }

  const prototype = attempt(() => Object.getPrototypeOf(err) as unknown);
  const className = textIn(fieldOf(prototype, 'constructor') || Error, 'name') || 'Error';
  // Many classes set no name, and inherit 'Error'.
  const setsName = attempt(() => hasOwn(err, 'name') || hasOwn(prototype, 'name'));
  const name = (setsName && textIn(err, 'name')) || className;
  const message = textIn(err, 'message');
  const stack = textIn(err, 'stack') || message;

  const head = errorOfClass(className);
  put(head, 'name', show(name));
  put(head, 'stack', splitAtFrames(stack, message).map(show).join(''));
  // Given an error with an empty message, winston takes the error for the message.
  put(head, 'message', show(message || name));
  return head;
}

/** The frames are masked and cut on their own, so that no message can cost them. */
function splitAtFrames(stack: string, message: string): string[] {
  // A message may have lines that look like frames.
  const start = stack.indexOf('\n    at ', stack.includes(message) ? message.length : 0);
  return start < 0 ? [stack] : [stack.slice(0, start), stack.slice(start)];
}

const classes = /* @__PURE__ */ new Map<string, Function>([['Error', Error]]);

/** Consoles and pino name an error by its class. The real one may have a `toJSON`, so this is empty. */
function errorOfClass(name: string): Error {
  const type = (classes.get(name) || { [name]: class extends Error {} }[name]) as Function;
  classes.set(name, type);
  return Object.setPrototypeOf(blankError(''), type.prototype as object) as Error;
}
