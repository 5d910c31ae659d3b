// A failure that looks like success, and an `err` that can't exist. Each line is linted without type
// information and with it. `«typed:…»` marks a `falseSuccess` that only types can show.

import { join } from 'node:path';
import test from 'ava';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';
import { lines } from '../helpers/lines.js';
import { createProject, root } from '../helpers/project.js';
import { moduleOf, reportsOf } from './shapes.js';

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
  export const objects = to.create({ is: Object }), truthy = to.create({ rethrow: Boolean });
  export const shapeless = to.create({ is: {} }), always = to.create({ rethrow: anything });
  declare function anything(): true;
  export const inline = to.create({ is: Conflict, rethrow: ['bug', (reason) => !(reason instanceof Conflict)] });
  export const quiet: To = to.create({ is: [] });
  export const spaced = api.to.create({ log: console.warn }), alias = logging, child = alias.create({ errorExt: {} });
  export { to as passed } from 'await-bounce';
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
  export const madeStrict = ((): typeof strict => picky)();
  export declare function own(operation: unknown): Promise<[Error | null, unknown]>;`;
const names =
  `app loud all errors logging narrow listed throwing toOrDefault either unknown annotated
  declared loose own objects truthy shapeless always inline quiet spaced child passed made fromModule
  cast late changed heir narrowHeir first built safe picky lenient hidden madeStrict`.split(/\s+/);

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

const code = `
  const [duplicate] = await «to(save(), { is: isDuplicate, rethrow: signal })»; if (duplicate) return 409; return 201;
  const [err] = await «to(save())»; return err ? 500 : 201;
  const [err] = await «to(save())»; if (!err) return 201;
  const [err] = await «to(save())»; if (err !== null) console.error(err);
  const [err] = await «to(save())»; if (isDuplicate(err)) return 409;
  const [err] = await «to(save())»; switch (err?.name) { case 'Conflict': return 409; }
  const [err] = await «to(save())»; err && reply(500);
  const [err] = await «to(save())»; if (err) {}
  const [err] = «to.sync(save)»; if (err) return 500;
  const [err, _] = await «to(save())»; if (err) return 500;
  const { 0: err } = await «to(save())»; if (err) return 500;
  const err = (await «to(save())»)[0]; if (err) return 500;
  const [[err]] = await Promise.all([«to(save())»]); if (err) return 500;
  return «to(save())».then(([err]) => (err ? 500 : 201));
  const [err] = await «to(save())»; if (err) later(() => show(err));
  let err; do [err] = await «to(save())»; while (err);
  let err; if (flag) [err] = await «to(save())»; else [err] = await «to(load())»; if (err) return 500;
  const [err, saved] = await «to(save())»; if (err) return 500; return 201;
  let err, saved; [err, saved] = await «to(save())»; if (err) return 500;
  const [err, saved] = await to(save(), { is: 'any' }); if (err) return 500; return 201;
  const [err, saved] = await strict(save()); if (err) return 500; return 201;
  const [err, rows] = await to(load()); if (err) return 500; later(() => rows);
  const [err, rows] = await to(load()); if (err) return 500; return rows;
  const [err, _rows] = await to(load()); if (err) return 500; return _rows;
  const [err, ...rest] = await to(load()); if (err) return 500; return rest;
  const [err, _undeclared = []] = await to(load()); if (err) return 500;
  let err; [err, _global] = await to(load()); if (err) return 500;
  let err; [err] = await to(save()); later(() => { if (err) stop(); }); err = null;

  const [err] = await to(save()); if (err) throw err;
  const [err] = await to(save(), { rethrow: 'bug' }); if (err !== null) { throw err; }
  const [err] = await to(save()); if (!err) return; throw err;
  const [err] = await to(save()); if (err) return Promise.reject(err);
  let [err, rows] = await to(load()); if (err) return 404; [err] = await to(save(rows)); if (err) throw err;
  const [err] = await «to(save(), { is: Conflict })»; if (err) throw err;
  const [err] = await «to(save())»; if (err) throw new Error('not saved', { cause: err });
  const [err] = await «to(save())»; if (err) { if (isDuplicate(err)) return 409; throw err; }

  const [err] = await to(save()); return err;
  const [err] = await to(save()); done(err ?? null, err && err.message);
  const [err] = await to(save()); if (flag) done(err);
  const [err] = await to(save()); return flag ? err : null;
  const [err] = await to(save()); expect(err ? err.name : '').toBe('TypeError');
  const [err] = await to(save()); assert.ok(err instanceof TypeError);
  const [err] = await to(save()); if (err) { expect(err.name).toBe('TypeError'); } else assert.fail();
  const [err] = await «to(save())»; if (err) assert.fail(); else reply(201);
  const [err] = await «to(save())»; if (err) { assert.ok(err.name); return 500; }
`;

/** Each call is put in `const [err] = await …; if (err) return 409`. */
const calls = `
  «to(save(), { is: Conflict })»
  «to(save(), { is: Conflict, rethrow: 'bug', errorExt: { id: 7 } })»
  «to(save(), { 'is': 'network', rethrow: ['bug', signal, Response] } as const)»
  «to(save(), { is: { code: '23505' }, rethrow: [] })»
  «to(save(), { is: causedBy(Conflict), rethrow: request.signal })»
  «to(save(), { is: AbortSignal.timeout(5) })»
  «to(save(), { rethrow: 'bug' })»
  «to(save(), { is: [] })»
  «to(save(), { is: (reason) => reason instanceof Error && reason.name === 'Conflict' })»
  «to(save(), { is(reason) { if (reason === 409) return true; return false; } })»
  «to(save(), { is() {} })»
  «typed:to(save(), { is: outage })»
  «to(save(), { is: request.hasCode, rethrow: request.unstable_rethrow })»
  «to(save(), { is: deadline, rethrow: cancel })»
  «to(save(), { is: undefined, rethrow: undefined })»

  «to(save(), { is: (reason) => reason instanceof Conflict })»
  «to(save(), { is: (reason) => reason instanceof Conflict || reason?.code === 'P1' })»
  «to(save(), { is: (reason) => isError(reason) && 500 <= reason.status, rethrow: 'bug' })»
  «to(save(), { is: (reason) => codeOf(reason) === 'P1' })»
  «to(save(), { is: (reason) => reason === signal.reason })»
  «to(save(), { is: (reason) => reason.expected === true })»
  «to(save(), { is(reason) { if (!isError(reason)) return; const { code } = reason; return code === 1; } })»
  «to(save(), { is(reason) { if (reason === 1) return true; else return reason === 2; } })»
  to(save(), { is: (reason) => !isBug(reason) })
  to(save(), { is: (reason) => (isBug(reason) ? false : true), rethrow: 'bug' })
  to(save(), { is: (reason) => isBug(reason) === false, rethrow: 'bug' })
  to(save(), { is: (reason) => isBug(reason) !== true, rethrow: 'bug' })
  to(save(), { is: (reason) => isEveryday(reason) === true, rethrow: 'bug' })
  to(save(), { is: (reason) => isEveryday(reason), rethrow: 'bug' })
  to(save(), { is: (reason) => isBug(reason) === flag, rethrow: 'bug' })
  to(save(), { is: (reason) => typeof reason === 'object' })
  to(save(), { is: (reason) => reason.fatal === undefined })
  to(save(), { is: (reason) => reason.fatal == null })
  to(save(), { is: (reason) => reason.code !== 'P1', rethrow: { code: 'P1' } })
  to(save(), { is: (reason) => reason instanceof Object })
  to(save(), { is: (reason) => reason instanceof Conflict || !isBug(reason), rethrow: 'bug' })
  to(save(), { is(reason) { if (isBug(reason)) return false; return true; }, rethrow: 'bug' })
  to(save(), { is(reason) { if (!isBug(reason)) return true; return false; }, rethrow: 'bug' })
  to(save(), { is(reason) { if (reason === 1) throw reason; else return true; } })
  to(save(), { is(reason) { switch (isBug(reason)) { case false: return true; } }, rethrow: 'bug' })
  to(save(), { is(reason) { ignore(reason, Conflict); return reason instanceof Conflict; } })
  to(save(), { is: Conflict, rethrow: (reason) => !(reason instanceof Conflict) })

  to(save(), { is: 'any' })
  to(save(), { is: \`any\`, rethrow: 'bug' })
  to(save(), { is: [Conflict, 'any'] })
  to(save(), { is: Conflict, rethrow: 'unmatched' })
  to(save(), { is: Conflict, rethrow: 'any' })
  to(save(), { is: Conflict, defaults: undefined })
  to(save(), { is: Conflict, log: null })

  to(save(), options)
  to(save(), { is: Conflict, ...options })
  to(save(), { is: Conflict, [key]: 'unmatched' })
  to(...[save(), options])
  to(save(), { is: flag ? Conflict : 'any' })
  to(save(), { is: flag ? Conflict : TypeError })
  to(save(), { is: Conflict, rethrow: mode ?? 'bug' })
  to(save(), { is: rule })
  to(save(), { is: [Conflict, ...request.rules] })
  to(save(), { is: Conflict, rethrow: mode })
  to(save(), { is: Conflict, rethrow: request.mode() })
  to(save(), { is: Error })
  to(save(), { is: isError })
  to(save(), { is: request.types.isNativeError })
  to(save(), { is: Object })
  to(save(), { is: Boolean })
  to(save(), { is: Conflict, rethrow: 'bug', ...options })
  to(save(), { is: [Conflict, Error] })
  to(save(), { is: causedBy(Error) })
  to(save(), { is: {} })
  to(save(), { is: Conflict, rethrow: Error })
  to(save(), { is: () => true })
  to(save(), { is: (reason) => reason instanceof Error || reason === 409 })
  to(save(), { is: (reason) => { if (isBug(reason)) throw reason; return true; } })
  to(save(), { is: (reason) => { if (isDuplicate(reason)) return true; throw reason; } })
  to(save(), { is: (reason) => !isBug(reason), rethrow: 'bug' })

  dropIn(save())
  dropIn(save(), { is: Conflict, rethrow: 'bug' })
  old(save(), { is: Conflict, rethrow: 'bug' })
  uffbasse(save(), { is: isDuplicate, rethrow: 'bug' })

  «typed:app(save(), { is: isDuplicate, rethrow: signal })»
  «typed:app.sync(save, { is: isDuplicate, rethrow: signal })»
  «to.create({})(save(), { is: Conflict, rethrow: 'bug' })»
  app(save())
  app(save(), { is: Conflict })
  app(save(), { rethrow: signal })
  app(save(), { is: Conflict, rethrow: signal, log: console.warn })
  loud(save())
  loud(save(), { is: (reason) => !isBug(reason) })
  «typed:loud(save(), { is: Conflict })»
  all(save())
  all(save(), { rethrow: signal })
  «typed:all(save(), { is: Conflict })»
  «typed:all.sync(save, { is: Conflict })»
  «typed:all.create({ is: Conflict })(save())»
  «typed:to.create({})(save())»
  to.create({ rethrow: 'unmatched' })(save())
  «typed:logging(save())»
  «typed:narrow(save())»
  «typed:toOrDefault(save())»
  «typed:declared(save())»
  «typed:unlisted(save(), { is: isDuplicate, rethrow: signal })»
  narrow(save(), { rethrow: 'unmatched' })
  errors(save())
  listed(save())
  throwing(save())
  either(save())
  unknown(save())
  annotated(save(), { is: Conflict })
  loose(save())
  own(save())
  objects(save())
  truthy(save())
  shapeless(save())
  always(save())
  inline(save())
  «typed:spaced(save())»
  «typed:child(save())»
  «typed:passed(save())»
  «typed:byDefault(save())»
  «typed:annotated(save(), { is: Conflict, rethrow: 'bug' })»

  made(save())
  made(save(), { is: Conflict, rethrow: 'bug' })
  fromModule(save())
  cast(save())
  late(save())
  changed(save())
  heir(save())
  narrowHeir(save())
  first(save())
  built(save())
  built.create({ log: console.warn })(save())

  strict(save())
  strict(save(), { is: Conflict, rethrow: 'bug' })
  strict.sync(save, { is: Conflict })
  safe(save(), { is: Conflict, rethrow: signal })
  picky(save())
  hidden(save())
  lenient(save(), { is: Conflict })
  madeStrict(save(), { is: Conflict, rethrow: signal })
`;

const variables = `
  const taken = { code: '23505' }; const [err] = await «to(save(), { is: [taken] })»; if (err) return;
  function taken(reason) { return reason === 409; } const [err] = await «to(save(), { is: taken })»; if (err) return;
  const Every = 'any'; const [err] = await to(save(), { is: Every }); if (err) return;
  const rethrow = 'unmatched'; const [err] = await to(save(), { is: Conflict, rethrow }); if (err) return;
  let is = 'network'; is = request.is; const [err] = await to(save(), { is }); if (err) return;
  var a = b, b = a; const [err] = await to(save(), { is: a }); if (err) return;
  return async <R extends Rule>(is: R) => { const [err] = await to(save(), { is }); if (err) return; };
  const app = require('./instances.js'); const [err] = await app(save()); if (err) return;
`;

/** Without types an instance may have an `err`, so `«untyped-skipped:…»` is reported only there. */
const halves = `
  const [, rows] = await toOrDefault(load(), { defaults: [] }); return rows.length;
  const «untyped-skipped:[, rows]» = await toOrDefault(load()); return rows;
  const «untyped-skipped:[, rows]» = await toOrDefault<number[]>(load()); return rows;
  await «untyped-discarded:quiet(save())»;
  await to(save(), { is: [] } as const); await to(save(), { is: [] as const });
  const [, rows] = await to(load(), { is: [], defaults: [] } satisfies Options); return rows;
  const own = to.create({ is: [] }).create({ is: undefined }); await own(save());
  await «discarded:to.create({ is: [] }).create({ is: Conflict })(save())»;
  const none = { is: [] as [] }; await «untyped-discarded:to<void>(save(), none)»;
  const «skipped:[, rows]» = await to(load(), { defaults: [] }); return rows;
  const «skipped:[, rows]» = await to.create({})(load(), { defaults: [] }); return rows;
  const «typed-skipped:[, rows]» = await logging(load(), { defaults: [] }); return rows;
  await «discarded:dropIn(save(), { defaults: null })»;
  const [, rows] = await made(load(), { defaults: [] }); await built(save(), { defaults: null }); return rows;
  await «discarded:made(save(), { is: Conflict, defaults: null })»;
  await «discarded:made(save())»;
  await foreign(save()); await generic(save());

  const [, rows] = await strict(load(), { defaults: [] }); return rows.length;
  const [, rows] = await strict<number[]>(load(), { defaults: [], is: undefined }); return rows;
  const [err, rows] = await safe(load(), { defaults: [] }); return rows.length;
  await strict(save(), { defaults: null, rethrow: [] }); strict.sync(save, { defaults: null });
  await strict.create({ defaults: null })(save());
  await «untyped-discarded:lenient(save())»;
  const given = { defaults: null }; await «untyped-discarded:strict(save(), given)»;
  await «discarded:strict(save())»;
  await «discarded:strict(save(), { defaults: undefined })»;
  await «discarded:strict(save(), options)»;
  const «skipped:[, rows]» = await strict(load(), { is: Conflict, defaults: [] }); return rows;
  const «skipped:[, rows]» = await strict.create({ is: Conflict })(load(), { defaults: [] }); return rows;
  const «typed-skipped:[, rows]» = await picky(load(), { defaults: [] }); return rows;
  const «typed-skipped:[, rows]» = await strict(load(), { defaults: cached }); return rows;
  const [«unread:err», rows] = await strict(load()); return rows;

  await «untyped-discarded:toOrDefault(save())»;
  «untyped-discarded:toOrDefault.sync(save)»;
  const [«untyped-unread:err», rows] = await toOrDefault(load()); return rows;
  const none = { is: [] }; await «untyped-discarded:to(save(), none)»;
  const «skipped:[, rows]» = await toOrDefault(load(), { is: Conflict }); return rows;
  await «discarded:to(save(), { is: flag ? [] : [Conflict] })»;
  await «discarded:dropIn<void, null>(save())»;
  const [, rows] = «missingAwait:toOrDefault(load())»;
  const «swapped:[rows, err]» = await toOrDefault(load()); done(err, rows);
  const «braces:{ rows }» = await toOrDefault(load());

  const «swapped:[, error]» = await to(save()); if (error) throw error;
  const «swapped:[, err]» = await dropIn(save()); return err ? 500 : 201;
  const «swapped:[, error]» = await to(save()); throw error;
  const «swapped:[, saveErr]» = await to(save()); if (saveErr) throw saveErr;
  const «skipped:[, error]» = await to(load()); show(error);
  «skipped:[, error]» = await to(load());
  const «skipped:[, rows]» = await to(load()); if (rows) show(rows);
  const «skipped:[, issue]» = await to(load()); if (issue) show(issue);
  const «skipped:[, response]» = await to(load()); if (!response.ok) throw response;
  const [, error] = await to(load(), { is: [] }); if (error) show(error);
`;

const project = await createProject();
test.after.always(project.remove);
test.before(async () => {
  const paths = {
    'await-bounce': [`${root}dist/index.d.ts`],
    'await-bounce/await-to-js': [`${root}dist/await-to-js.d.ts`],
  };
  const compilerOptions = { strict: true, module: 'preserve', target: 'es2022', types: [], paths };
  await project.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  await project.write('instances.ts', instances);
  await project.write('unlisted.ts', "export { app } from './instances.js';");
  await project.write(
    'built.d.ts',
    "import type { To } from 'await-bounce'; export const to: To; export function create(): To;",
  );
  await project.write(
    'foreign.ts',
    `interface To { (task: unknown): Promise<void>; sync(): void; create(): To }
    declare namespace other { interface To<Base> { <T>(task: T): Promise<T>; sync(): Base; create(): To<Base> } }
    export declare const foreign: To, generic: other.To<{}>;`,
  );
  await project.write('app.ts', '');
});

const typed = {
  project: 'tsconfig.json',
  tsconfigRootDir: project.dir,
  disallowAutomaticSingleRunInference: true,
};
const modules = [{ from: './instances.js', names: [...names, 'default'] }];

function lint(code, parserOptions = {}) {
  const rules = { 'await-bounce/check-error': ['error', { modules }] };
  const languageOptions = { parser: ts.parser, parserOptions };
  const config = [plugin.configs.recommended, { files: ['*.ts'], languageOptions, rules }];
  return new Linter({ cwd: project.dir }).verify(code, config, join(project.dir, 'app.ts'));
}

const programs = [
  ...lines(code + variables + halves),
  ...lines(calls).map((call) => `const [err] = await ${call}; if (err) return 409;`),
];
for (const program of programs) {
  test(program, (t) => {
    const marked = program
      .replace(/«(?![\w-]+:)/g, '«falseSuccess:')
      .replaceAll('untyped-', 'JS')
      .replaceAll('«typed-', '«TS');
    const { code, reports } = moduleOf(marked, header);
    const withoutTypes = reports.filter((report) => !/^(typed:|TS)/.test(report));
    const withTypes = reports.filter((report) => !report.startsWith('JS'));
    t.deepEqual(
      reportsOf(lint(code), code),
      withoutTypes.map((report) => report.replace(/^JS/, '')),
    );
    t.deepEqual(
      reportsOf(lint(code, typed), code),
      withTypes.map((report) => report.replace(/^typed/, 'falseSuccess').replace(/^TS/, '')),
    );
  });
}

const messageOf = (body) => lint(moduleOf(body, header).code)[0].message;

test('the message says what happens, and names the cures', (t) => {
  t.regex(
    messageOf('const [failed] = await to(save()); if (failed) return 500;'),
    /`failed` null, so it looks like success.* `strict`.* `rethrow: 'unmatched'`.* `is: 'any'`/,
  );
});

test('a result that is exported, or that a template reads, is taken', (t) => {
  const call = "import to from 'await-bounce'; EXPORT const [err, page] = await to(load());";
  const code = (prefix, rest = '') => `${call.replace('EXPORT', prefix)} if (err) stop(); ${rest}`;
  t.like(lint(code('')), [{ messageId: 'falseSuccess' }]);
  t.deepEqual([...lint(code('export')), ...lint(code('', 'export { page };'))], []);

  // The plugins for Vue and React mark what a template reads in this way.
  const create = ({ sourceCode }) => ({
    Program: (node) => sourceCode.markVariableAsUsed('page', node),
  });
  const template = {
    plugins: { template: { rules: { uses: { create } } } },
    rules: { 'template/uses': 2 },
  };
  t.deepEqual(new Linter().verify(code(''), [plugin.configs.recommended, template]), []);
});

test('without strictNullChecks, the type of an empty list is known too', async (t) => {
  const compilerOptions = { strict: false };
  await project.write(
    'loose.json',
    JSON.stringify({ extends: './tsconfig.json', compilerOptions }),
  );
  const { code, reports } = moduleOf(
    `await toOrDefault<void>(save()); await strict(save(), { defaults: null });
    const [err] = await «falseSuccess:toOrDefault(save())»; if (err) return 500;`.replace('\n', ''),
    header,
  );
  t.deepEqual(reportsOf(lint(code, { ...typed, project: 'loose.json' }), code), reports);
});

test('the message for swapped halves allows for a helper that gives the value first', (t) => {
  t.regex(
    messageOf('const [data, error] = await own(save()); done(error, data);'),
    /remove it from `modules`.* only for wrappers that give the error first/,
  );
});
