// Which modules export a `to`, and under which names.

import type { JSONSchema } from '@typescript-eslint/utils';
import { dirname, resolve } from 'node:path';
import type { Callee } from '../analysis/options.js';

/** A module from which the app exports an instance. */
export type AppModule = string | { from: string; names: string[] };

export const moduleSchema: JSONSchema.JSONSchema4 = {
  anyOf: [
    { type: 'string' },
    {
      type: 'object',
      properties: { from: { type: 'string' }, names: { type: 'array', items: { type: 'string' } } },
      required: ['from', 'names'],
      additionalProperties: false,
    },
  ],
};

/** The exports of a module that are a `to`, by name. */
export type Exports = Map<string, Callee['origin']>;

const usualNames = ['default', 'to'];
const packages = [
  { from: 'await-bounce', names: usualNames, origin: 'default' as const },
  { from: 'await-bounce', names: ['strict'], origin: 'strict' as const },
  ...['await-bounce/await-to-js', 'await-to-js', 'uffbasse'].map((from) => ({
    from,
    names: usualNames,
    origin: 'predecessor' as const,
  })),
];

/** Gives a function from a specifier in the linted file to its exports. */
export function exportsOf(
  appModules: AppModule[],
  { cwd, filename }: { cwd: string; filename: string },
): (specifier: string) => Exports {
  const modules = appModules.map((module) => ({
    ...(typeof module === 'string' ? { from: module, names: usualNames } : module),
    origin: 'app' as const,
  }));
  // Each file reaches a module by a path of its own, with or without `.js` or `/index`.
  const stem = (...path: string[]): string =>
    resolve(cwd, ...path).replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, '');
  const isSameFile = (from: string, specifier: string): boolean =>
    specifier.startsWith('.') && stem(from) === stem(dirname(filename), specifier);

  return (specifier) =>
    new Map(
      [
        ...modules.filter(({ from }) => from === specifier || isSameFile(from, specifier)),
        ...packages.filter(({ from }) => from === specifier),
      ].flatMap(({ names, origin }) => names.map((name) => [name, origin])),
    );
}
