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

test("in the plugin, no folder imports a question's folder", (t) => {
  const isQuestion = (file) => /^eslint\/(?!analysis\/).*\//.test(file);
  const plugin = files.filter((file) => file.startsWith('eslint/'));
  const links = plugin.flatMap((file) =>
    importsOf(file).map((imported) => [dirname(file), dirname(imported)]),
  );
  const between = links.filter(([from, to]) => from !== to && ![from, to].includes('eslint'));
  t.deepEqual([...new Set(between.map(([, to]) => to))], ['eslint/analysis']);

  // Nor by way of a file beside the folders.
  t.deepEqual(
    plugin
      .filter((file) => dirname(file) === 'eslint' && reachedFrom(file).some(isQuestion))
      .sort(),
    ['eslint/check-error.ts', 'eslint/index.ts'],
  );
  t.deepEqual(
    plugin.flatMap(importsOf).filter((file) => !plugin.includes(file)),
    [],
  );
});
