// The programs that the tests need from outside npm. An environment variable names your own.

import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

/** Where `.ci/run` puts what it takes from conda-forge. */
const conda = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'await-bounce/bin');

// Debian keeps servers off a user's PATH.
const postgres = '/usr/lib/postgresql';
const folders = [
  ...process.env.PATH.split(delimiter),
  conda,
  '/usr/sbin',
  ...(existsSync(postgres) ? readdirSync(postgres) : []).map((v) => join(postgres, v, 'bin')),
];

/** The path of a program: the one that `variable` names, or else the first `name` that `fits`. */
export function installed(variable, name, fits = () => true) {
  const wanted = process.env[variable] || name;
  const paths = wanted.includes('/') ? [resolve(wanted)] : folders.map((dir) => join(dir, wanted));
  const found = paths.find(
    (path) => statSync(path, { throwIfNoEntry: false })?.isFile() && fits(path),
  );
  if (found) return found;
  throw new Error(`No fitting ${wanted} was found. Run .ci/run, or set ${variable} to its path.`);
}

export const nodeOfVersion = (major) =>
  installed(`NODE${major}`, 'node', (path) =>
    String(execFileSync(path, ['--version'])).startsWith(`v${major}.`),
  );
