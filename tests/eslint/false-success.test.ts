// A failure that looks like success.

import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';
import { lines } from '../helpers/lines.js';
import { setUpApp } from './app.js';

const { check, messageOf, remove } = await setUpApp();
test.after.always(remove);

const code = `
  const [duplicate] = await «falseSuccess:to(save(), { is: isDuplicate, rethrow: signal })»; if (duplicate) return 409; return 201;
  const [err] = await «falseSuccess:to(save())»; return err ? 500 : 201;
  const [err] = await «falseSuccess:to(save())»; if (!err) return 201;
  const [err] = await «falseSuccess:to(save())»; if (err !== null) console.error(err);
  const [err] = await «falseSuccess:to(save())»; if (isDuplicate(err)) return 409;
  const [err] = await «falseSuccess:to(save())»; switch (err?.name) { case 'Conflict': return 409; }
  const [err] = await «falseSuccess:to(save())»; err && reply(500);
  const [err] = await «falseSuccess:to(save())»; if (err) {}
  const [err] = to.sync(save); if (err) return 500;
  const [err] = to.sync(() => new URL(request.url)); return !err;
  const [err] = to.sync(() => JSON.parse(request.body), { rethrow: 'bug', is: undefined }); return !err;
  const [err] = logging.sync(() => JSON.parse(request.body)); return !err;
  const [err] = «falseSuccess:to.sync(save, { is: Conflict })»; if (err) return 500;
  const [err] = «typed falseSuccess:narrow.sync(save)»; if (err) return 500;
  const [err, _] = await «falseSuccess:to(save())»; if (err) return 500;
  const { 0: err } = await «falseSuccess:to(save())»; if (err) return 500;
  const err = (await «falseSuccess:to(save())»)[0]; if (err) return 500;
  const [[err]] = await Promise.all([«falseSuccess:to(save())»]); if (err) return 500;
  return «falseSuccess:to(save())».then(([err]) => (err ? 500 : 201));
  const [err] = await «falseSuccess:to(save())»; if (err) later(() => show(err));
  let err; do [err] = await «falseSuccess:to(save())»; while (err);
  let err; if (flag) [err] = await «falseSuccess:to(save())»; else [err] = await «falseSuccess:to(load())»; if (err) return 500;
  const [err, saved] = await «falseSuccess:to(save())»; if (err) return 500; return 201;
  let err, saved; [err, saved] = await «falseSuccess:to(save())»; if (err) return 500;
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
  const [err] = await «falseSuccess:to(save(), { is: Conflict })»; if (err) throw err;
  const [err] = await «falseSuccess:to(save())»; if (err) throw new Error('not saved', { cause: err });
  const [err] = await «falseSuccess:to(save())»; if (err) { if (isDuplicate(err)) return 409; throw err; }

  const [err] = await to(save()); return err;
  const [err] = await to(save()); done(err ?? null, err && err.message);
  const [err] = await to(save()); if (flag) done(err);
  const [err] = await to(save()); return flag ? err : null;
  const [err] = await to(save()); expect(err ? err.name : '').toBe('TypeError');
  const [err] = await to(save()); assert.ok(err instanceof TypeError);
  const [err] = await to(save()); if (err) { expect(err.name).toBe('TypeError'); } else assert.fail();
  const [err] = await «falseSuccess:to(save())»; if (err) assert.fail(); else reply(201);
  const [err] = await «falseSuccess:to(save())»; if (err) { assert.ok(err.name); return 500; }
`;

/** Each call is put in `const [err] = await …; if (err) return 409`. */
const calls = `
  «falseSuccess:to(save(), { is: Conflict })»
  «falseSuccess:to(save(), { is: Conflict, rethrow: 'bug', errorExt: { id: 7 } })»
  «falseSuccess:to(save(), { 'is': 'network', rethrow: ['bug', signal, Response] } as const)»
  «falseSuccess:to(save(), { is: { code: '23505' }, rethrow: [] })»
  «falseSuccess:to(save(), { is: causedBy(Conflict), rethrow: request.signal })»
  «falseSuccess:to(save(), { is: AbortSignal.timeout(5) })»
  «falseSuccess:to(save(), { rethrow: 'bug' })»
  «falseSuccess:to(save(), { is: [] })»
  «falseSuccess:to(save(), { is: (reason) => reason instanceof Error && reason.name === 'Conflict' })»
  «falseSuccess:to(save(), { is(reason) { if (reason === 409) return true; return false; } })»
  «falseSuccess:to(save(), { is() {} })»
  «typed falseSuccess:to(save(), { is: outage })»
  «falseSuccess:to(save(), { is: request.hasCode, rethrow: request.unstable_rethrow })»
  «falseSuccess:to(save(), { is: deadline, rethrow: cancel })»
  «falseSuccess:to(save(), { is: undefined, rethrow: undefined })»

  «falseSuccess:to(save(), { is: (reason) => reason instanceof Conflict })»
  «falseSuccess:to(save(), { is: (reason) => reason instanceof Conflict || reason?.code === 'P1' })»
  «falseSuccess:to(save(), { is: (reason) => isError(reason) && 500 <= reason.status, rethrow: 'bug' })»
  «falseSuccess:to(save(), { is: (reason) => codeOf(reason) === 'P1' })»
  «falseSuccess:to(save(), { is: (reason) => reason === signal.reason })»
  «falseSuccess:to(save(), { is: (reason) => reason.expected === true })»
  «falseSuccess:to(save(), { is(reason) { if (!isError(reason)) return; const { code } = reason; return code === 1; } })»
  «falseSuccess:to(save(), { is(reason) { if (reason === 1) return true; else return reason === 2; } })»
  «falseSuccess:to(save(), { is: (reason) => reason.status < 500 })»
  «falseSuccess:to(save(), { is: (reason) => reason.status > 499 })»
  «falseSuccess:to(save(), { is: (reason) => ['23505', 'P2002'].includes(reason.code) })»
  «falseSuccess:to(save(), { is: (reason) => /duplicate/.test(reason.message) })»
  «falseSuccess:to(save(), { is: (reason) => reason instanceof Error && reason.message.startsWith('dup') })»
  «falseSuccess:to(save(), { is: (reason) => reason.code?.endsWith('_TAKEN') ?? false })»
  «falseSuccess:to(save(), { is(reason) { if (String(reason).includes('dup')) return true; return false; } })»
  to(save(), { is: (reason) => !['23505', 'P2002'].includes(reason.code) })
  to(save(), { is: (reason) => /duplicate/.test(reason.message) === false })
  to(save(), { is: (reason) => reason.message.startsWith('dup') || true })
  to(save(), { is(reason) { if (/fatal/.test(reason.message)) return false; return true; } })
  to(save(), { is: (reason) => test(reason) })
  to(save(), { is: (reason) => request.contest(reason) })
  to(save(), { is: (reason) => reason.isEveryday ?? reason.code === 'P1' })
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

  «typed falseSuccess:app(save(), { is: isDuplicate, rethrow: signal })»
  «typed falseSuccess:app.sync(save, { is: isDuplicate, rethrow: signal })»
  «falseSuccess:to.create({})(save(), { is: Conflict, rethrow: 'bug' })»
  app(save())
  app(save(), { is: Conflict })
  app(save(), { rethrow: signal })
  app(save(), { is: Conflict, rethrow: signal, log: console.warn })
  loud(save())
  loud(save(), { is: (reason) => !isBug(reason) })
  «typed falseSuccess:loud(save(), { is: Conflict })»
  all(save())
  all(save(), { rethrow: signal })
  «typed falseSuccess:all(save(), { is: Conflict })»
  «typed falseSuccess:all.sync(save, { is: Conflict })»
  «typed falseSuccess:all.create({ is: Conflict })(save())»
  «typed falseSuccess:to.create({})(save())»
  to.create({ rethrow: 'unmatched' })(save())
  «typed falseSuccess:logging(save())»
  «typed falseSuccess:narrow(save())»
  «typed falseSuccess:toOrDefault(save())»
  «typed falseSuccess:declared(save())»
  «typed falseSuccess:unlisted(save(), { is: isDuplicate, rethrow: signal })»
  narrow(save(), { rethrow: 'unmatched' })
  errors(save())
  listed(save())
  throwing(save())
  either(save())
  unknown(save())
  annotated(save(), { is: Conflict })
  loose(save())
  mixed(save())
  own(save())
  objects(save())
  truthy(save())
  shapeless(save())
  always(save())
  inline(save())
  «typed falseSuccess:spaced(save())»
  «typed falseSuccess:child(save())»
  «typed falseSuccess:checked(save())»
  «typed falseSuccess:passed(save())»
  «typed falseSuccess:byDefault(save())»
  «typed falseSuccess:annotated(save(), { is: Conflict, rethrow: 'bug' })»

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
  const taken = { code: '23505' }; const [err] = await «falseSuccess:to(save(), { is: [taken] })»; if (err) return;
  function taken(reason) { return reason === 409; } const [err] = await «falseSuccess:to(save(), { is: taken })»; if (err) return;
  const rest = (reason) => !(reason instanceof Conflict); const [err] = await to.create({ is: Conflict, rethrow: rest })(save()); if (err) return;
  const [err] = await «typed falseSuccess:to.create({ is: Conflict, rethrow: isBug })(save())»; if (err) return;
  const Every = 'any'; const [err] = await to(save(), { is: Every }); if (err) return;
  const rethrow = 'unmatched'; const [err] = await to(save(), { is: Conflict, rethrow }); if (err) return;
  let is = 'network'; is = request.is; const [err] = await to(save(), { is }); if (err) return;
  var a = b, b = a; const [err] = await to(save(), { is: a }); if (err) return;
  return async <R extends Rule>(is: R) => { const [err] = await to(save(), { is }); if (err) return; };
  const app = require('./instances.js'); const [err] = await app(save()); if (err) return;
`;

for (const program of lines(code + variables)) check(program);
for (const call of lines(calls)) check(`const [err] = await ${call}; if (err) return 409;`);

test('the message says what happens, and names the cures', (t) => {
  t.regex(
    messageOf('const [failed] = await to(save()); if (failed) return 500;'),
    /`failed` null, so it looks like success.* `strict`.* `rethrow: 'unmatched'`.* `is: 'any'`/,
  );
});

test('a result that is exported, or that a template reads, is taken', (t) => {
  const lint = (code) => new Linter().verify(code, [plugin.configs.recommended]);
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
