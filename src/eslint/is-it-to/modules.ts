// Which modules export a `to`, and under which names.

import type { JSONSchema } from '@typescript-eslint/utils';
import { dirname, resolve } from 'node:path';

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

export const mainEntry = 'await-bounce';
export const predecessors = ['await-bounce/await-to-js', 'await-to-js', 'uffbasse'];
const packages = [mainEntry, ...predecessors];
const usualNames = ['default', 'to'];

/** Like `exportsOf`, for some of the packages alone. */
export const onlyFrom =
  (some: string[]) =>
  (specifier: string): string[] =>
    some.includes(specifier) ? usualNames : [];

/** Gives a function from a specifier in the linted file to the names of its exports that are `to`. */
export function exportsOf(
  appModules: AppModule[],
  { cwd, filename }: { cwd: string; filename: string },
): (specifier: string) => string[] {
  const modules = [...packages, ...appModules].map((module) =>
    typeof module === 'string' ? { from: module, names: usualNames } : module,
  );
  // Each file reaches a module by a path of its own, with or without `.js` or `/index`.
  const stem = (...path: string[]): string =>
    resolve(cwd, ...path).replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, '');
  const isSameFile = (from: string, specifier: string): boolean =>
    !packages.includes(from) &&
    specifier.startsWith('.') &&
    stem(from) === stem(dirname(filename), specifier);

  return (specifier) =>
    modules
      .filter(({ from }) => from === specifier || isSameFile(from, specifier))
      .flatMap(({ names }) => names);
}
