// An app with many kinds of instance, in which a marked line is linted with types and without.

import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';
import { assertMarks, moduleOf } from '../helpers/marks.js';
import { createProject } from '../helpers/project.js';
import { setUpLint } from '../helpers/typed-project.js';

const instances = `
  import { isBug, isError, strict, to, type Options, type To } from 'await-bounce';
  import * as api from 'await-bounce';
  import * as factories from './built.js';
  export class Conflict extends Error {}
  export declare const isDuplicate: (reason: unknown) => boolean, flag: boolean, options: Options;
  export const outage = ['network', { code: 'EPIPE' }] as const;
  export const app = to.create({ is: (reason) => !isBug(reason), rethrow: 'unmatched' });
  export const loud = to.create({ is: (reason) => !isBug(reason), rethrow: 'bug' });
  export const all = to.create({ is: 'any', rethrow: 'bug' });
  export const errors = to.create({ is: Error });
  export const logging = to.create({ log: console.warn, errorExt: { app: 'shop' } });
  export const narrow = to.create({ is: [Conflict, TypeError, 'network', { code: 'P1' }], rethrow: isBug, defaults: 0 });
  export const listed = to.create({ is: [Conflict, isDuplicate] });
  export const throwing = to.create({ rethrow: isError });
  export const toOrDefault = to.create({ is: [], rethrow: 'bug' });
  export const either = to.create({ rethrow: flag ? 'bug' : 'unmatched' });
  export const unknown = to.create(options);
  export const annotated: To = to.create({ rethrow: 'unmatched' });
  export declare const declared: To<{ is: 'network' }>, loose: To<any>;
  export declare const mixed: To<{ is: 'network' } | { is: 'network'; rethrow: 'unmatched' }>;
  export const objects = to.create({ is: Object }), truthy = to.create({ rethrow: Boolean });
  export const shapeless = to.create({ is: {} }), always = to.create({ rethrow: anything });
  declare function anything(): true;
  export const inline = to.create({ is: Conflict, rethrow: ['bug', (reason) => !(reason instanceof Conflict)] });
  export const quiet: To = to.create({ is: [] });
  export const spaced = api.to.create({ log: console.warn }), alias = logging, child = alias.create({ errorExt: {} });
  export { to as passed } from 'await-bounce';
  export const checked = (to.create({ log: console.warn }) satisfies To);
  export default to.create({ log: console.warn });

  export const made = ((): To => to.create({ rethrow: 'unmatched' }))(), fromModule = factories.create();
  export const cast = to.create({ is: 'any' }) as To;
  export let late: To, changed = to.create({ log: console.warn });
  late = changed = all;
  export const heir = annotated.create({ errorExt: {} }), narrowHeir = made.create({ is: Conflict });
  export const first: To = second, second: To = first;
  export { to as built } from './built.js';

  export const safe = strict.create({ log: console.warn }), picky = strict.create({ is: Conflict });
  export const lenient = safe.create({ defaults: null }), hidden: To = strict.create({ is: Conflict });
  export const configured = strict.create(options);
  export const madeStrict = ((): typeof strict => picky)();
  export declare function own(operation: unknown): Promise<[Error | null, unknown]>;`;
const names =
  `app loud all errors logging narrow listed throwing toOrDefault either unknown annotated
  declared loose mixed own objects truthy shapeless always inline quiet spaced child checked passed made fromModule
  cast late changed heir narrowHeir first built safe picky lenient hidden configured madeStrict`.split(
    /\s+/,
  );

const header = [
  "import { causedBy, isBug, isError, strict, type Options, type Rule } from 'await-bounce';",
  "import dropIn from 'await-bounce/await-to-js'; import old from 'await-to-js';",
  `import uffbasse from 'uffbasse'; import { Conflict, flag, isDuplicate, options, outage, ${names} } from './instances.js';`,
  "import { app as unlisted } from './unlisted.js'; import byDefault from './instances.js';",
  "import { foreign, generic } from './foreign.js';",
  'declare const deadline: AbortSignal, cancel: AbortSignal, cached: number[] | undefined;',
  'declare const save: () => Promise<void>, load: () => Promise<number[]>, signal: AbortSignal;',
  "declare const rule: Rule, mode: 'bug' | 'unmatched', request: any;",
].join(' ');

const files = {
  'instances.ts': instances,
  'unlisted.ts': "export { app } from './instances.js';",
  // The declarations of a workspace package.
  'built.d.ts':
    "import type { To } from 'await-bounce'; export const to: To; export function create(): To;",
  'foreign.ts': `interface To { (task: unknown): Promise<void>; sync(): void; create(): To }
    declare namespace other { interface To<Base> { <T>(task: T): Promise<T>; sync(): Base; create(): To<Base> } }
    export declare const foreign: To, generic: other.To<{}>;`,
};

const modules = [{ from: './instances.js', names: [...names, 'default'] }];
const rules = { 'await-bounce/check-error': ['error', { modules }] };
const config = [plugin.configs.recommended, { rules }];

export async function setUpApp({ strict } = {}) {
  const project = await createProject();
  const linters = await setUpLint(project, { Linter, files, strict });

  function assertReports(t, marked) {
    for (const [mode, lint] of Object.entries(linters)) {
      assertMarks(t, marked, { lint: (code) => lint(code, config), mode, header });
    }
  }
  return {
    remove: project.remove,
    assertReports,
    check: (marked) => test(marked, (t) => assertReports(t, marked)),
    messageOf: (body) => linters.untyped(moduleOf(body, header), config)[0].message,
  };
}
