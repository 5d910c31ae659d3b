// The line that each real logger writes for a failure.

import { Console } from 'node:console';
import { Writable } from 'node:stream';
import pino from 'pino';
import winston from 'winston';

/** By name, a function that makes the logger on a stream. */
export const loggers = {
  console: (stream) => new Console(stream),
  pino: (stream) => pino(stream),
  winston: (stream, { transportFormat, ...settings } = {}) =>
    winston.createLogger({
      ...settings,
      transports: [new winston.transports.Stream({ stream, format: transportFormat })],
    }),
};

/** The first line that `write` brings about on a logger. */
export const lineOf = (name, write, settings) =>
  new Promise((resolve) => {
    write(loggers[name](new Writable({ write: (chunk) => resolve(String(chunk)) }), settings));
  });

/** The lines of all three. */
export const linesOf = (write) =>
  Promise.all(Object.keys(loggers).map((name) => lineOf(name, write)));
