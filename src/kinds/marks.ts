// How the tables in this folder describe an error, and how an error is held against them.

import { attempt, fieldOf } from '../values.js';
import { isError } from './bounce.js';

/**
 * One row of a table: patterns for some fields of an error. The error bears the mark if all of
 * those fields fit. Where a field has a list, any of its patterns may fit.
 */
export type Mark = {
  [Key in 'name' | 'code' | 'message' | 'type' | 'syscall']?: RegExp | RegExp[];
};

/** Whether `reason` is an Error that bears any of the marks. Never throws. */
export function bears(reason: unknown, marks: Mark[]): boolean {
  const fits = (key: string, pattern: RegExp): boolean =>
    pattern.test(textOf(reason, key)) ||
    // Many error classes don't set `name`, so the name of the class counts too.
    (key === 'name' && pattern.test(textOf(fieldOf(reason, 'constructor'), key)));

  return (
    !!attempt(() => isError(reason)) &&
    marks.some((mark) =>
      (Object.keys(mark) as (keyof Mark)[]).every((key) =>
        ([] as RegExp[]).concat(mark[key] as RegExp[]).some((pattern) => fits(key, pattern)),
      ),
    )
  );
}

/** A field that holds a string, without the ` (host)` that monitoring tools append to a message. */
function textOf(holder: unknown, key: string): string {
  const value = fieldOf(holder, key);
  return typeof value === 'string' ? value.replace(/ \(\S+\)$/, '') : '';
}
