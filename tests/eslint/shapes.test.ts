import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';
import { testShapes } from '../helpers/lint-shapes.js';
import { createProject } from '../helpers/project.js';

const project = await createProject();
test.after.always(project.remove);

// tests/runtimes has the Observable of RxJS.
const header =
  'interface Observable<T> { subscribe(next: (value: T) => void): void; pipe(): this }';
testShapes(test, { title: 'from source', Linter, plugin, project, header });
