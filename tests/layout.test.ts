// The imports in src/ point one way.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { root } from './helpers/project.js';

const files = readdirSync(join(root, 'src'), { recursive: true }).filter((f) => f.endsWith('.ts'));
const importsOf = (file) =>
  [...readFileSync(join(root, 'src', file), 'utf8').matchAll(/from '(\..*)\.js'/g)].map(
    ([, path]) => join(dirname(file), `${path}.ts`),
  );

function reachedFrom(file) {
  const reached = new Set(importsOf(file));
  for (const next of reached) importsOf(next).forEach((inner) => reached.add(inner));
  return [...reached];
}

test('no imports run in a circle', (t) => {
  t.true(reachedFrom('index.ts').includes('types/result.ts'));
  t.deepEqual(
    files.filter((file) => reachedFrom(file).includes(file)),
    [],
  );
});

test('errors/ and bounce/ know nothing of sorting', (t) => {
  const reached = files.filter((file) => /^(errors|bounce)\//.test(file)).flatMap(reachedFrom);
  t.notRegex(reached.join(), /kinds|rules/);
});
