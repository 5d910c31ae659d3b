import { Writable } from 'node:stream';
import winston from 'winston';
import to from '../../src/index.js';
import { throwing } from './failures.js';

/** The line that `write` brings about on a logger with these settings. */
export function lineOf(
  write,
  { transportFormat, ...settings } = {},
  makeLogger = winston.createLogger,
) {
  return new Promise((resolve) => {
    const stream = new Writable({ write: (chunk) => resolve(String(chunk)) });
    const transports = [new winston.transports.Stream({ stream, format: transportFormat })];
    write(makeLogger({ ...settings, transports }));
  });
}

/** A `write` that logs a failure through `to`. */
export const through = (reason, errorExt) => (log) =>
  to(throwing(reason), { is: [], log, errorExt });

/** A format that edits what it is given. */
export const editing = (edit) => winston.format((info) => (edit(info), info))();

/** The parsed line of a logger that has these formats before `json()`. */
export async function jsonOf(write, ...formats) {
  const { combine, json } = winston.format;
  return JSON.parse(await lineOf(write, { format: combine(...formats, json()) }));
}
