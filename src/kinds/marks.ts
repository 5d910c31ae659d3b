// How the tables in this folder describe an error, and how an error is held against them.

import { attempt, fieldOf } from '../values.js';
import { isError } from './bounce.js';

type Patterns = RegExp | RegExp[];

/**
 * One row of a table: patterns for some fields of an error. The error bears the mark if all of
 * those fields fit. Where a field has a list, any of its patterns may fit.
 */
export type Mark = {
  [Key in 'name' | 'code' | 'message' | 'type' | 'syscall']?: Patterns;
};

/** Whether `reason` is an Error that bears any of the marks. Never throws. */
export const bears = (reason: unknown, marks: Mark[]): boolean =>
  !!attempt(() => isError(reason)) &&
  marks.some((mark) =>
    (Object.keys(mark) as (keyof Mark)[]).every(
      (key) =>
        fits(textOf(reason, key), mark[key] as Patterns) ||
        // Many error classes don't set `name`, so the name of the class counts too.
        (key === 'name' &&
          fits(textOf(fieldOf(reason, 'constructor'), key), mark[key] as Patterns)),
    ),
  );

const fits = (text: string, patterns: Patterns): boolean =>
  Array.isArray(patterns) ? patterns.some((pattern) => pattern.test(text)) : patterns.test(text);

/** A field that holds a string, without the ` (host)` that monitoring tools append to a message. */
function textOf(holder: unknown, key: string): string {
  const value = fieldOf(holder, key);
  return typeof value === 'string' ? value.replace(/ \(\S+\)$/, '') : '';
}
