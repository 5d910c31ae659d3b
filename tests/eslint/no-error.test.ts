// A call that has no `err`. Without types an instance may have one, and so gets more reports.

import test from 'ava';
import { lines } from '../helpers/lines.js';
import { setUpApp } from './app.js';

const { check, remove } = await setUpApp();
test.after.always(remove);

const halves = `
  const [, rows] = await toOrDefault(load(), { defaults: [] }); return rows.length;
  const «untyped skipped:[, rows]» = await toOrDefault(load()); return rows;
  const «untyped skipped:[, rows]» = await toOrDefault<number[]>(load()); return rows;
  await «untyped discarded:quiet(save())»;
  await to(save(), { is: [] } as const); await to(save(), { is: [] as const });
  const [, rows] = await to(load(), { is: [], defaults: [] } satisfies Options); return rows;
  const own = to.create({ is: [] }).create({ is: undefined }); await own(save());
  await «discarded:to.create({ is: [] }).create({ is: Conflict })(save())»;
  const none = { is: [] as [] }; await «untyped discarded:to<void>(save(), none)»;
  const «skipped:[, rows]» = await to(load(), { defaults: [] }); return rows;
  const «skipped:[, rows]» = await to.create({})(load(), { defaults: [] }); return rows;
  const «typed skipped:[, rows]» = await logging(load(), { defaults: [] }); return rows;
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
  await «untyped discarded:lenient(save())»;
  const given = { defaults: null }; await strict(save(), given);
  const optional = { defaults: null }; const [, rows] = await strict(load(), { ...optional }); return rows;
  await safe(save(), request.options); await strict(save(), flag ? { defaults: null } : undefined);
  await strict(save(), request as Record<string, null>);
  await «discarded:strict(save(), { ...options, is: Conflict })»;
  const picking = { is: Conflict, defaults: null }; await «typed discarded:strict(save(), picking)»;
  const silent = { log: null }; await «typed discarded:strict(save(), silent)»;
  const own = strict.create(options); await own(save()); own.sync(save); await «discarded:safe(save())»;
  const own = strict.create({ ...options, log: console.warn }); await own(save());
  const own = strict.create(request.options).create({ log: null }); const [, rows] = await own(load()); return rows;
  await safe.create(options)(save()); await «untyped discarded:configured(save())»;
  const own = strict.create({ log: console.warn }); await «discarded:own(save())»;
  await «discarded:strict.create({ ...options, is: Conflict })(save())»;
  await «discarded:strict.create(options)(save(), { is: Conflict })»;
  await «discarded:to.create(options)(save())»;
  const silent = { log: null }; await «typed discarded:strict.create(silent)(save())»;
  const silent = { log: null }; await strict.create(options)(save(), silent);
  const picking = { is: Conflict, defaults: null }; await «typed discarded:strict.create(picking)(save())»;
  await «discarded:to(save(), options)»;
  await «discarded:strict(save())»;
  await strict(save(), { defaults: undefined }); await strict.create({ defaults: undefined })(save());
  await «discarded:strict(save(), { defaults: undefined, is: Conflict })»;
  await «discarded:strict(save(), { rethrow: signal })»; await strict(save(), { defaults: null, rethrow: signal });
  await strict(save(), options);
  const «skipped:[, rows]» = await strict(load(), { is: Conflict, defaults: [] }); return rows;
  const «skipped:[, rows]» = await strict.create({ is: Conflict })(load(), { defaults: [] }); return rows;
  const «typed skipped:[, rows]» = await picky(load(), { defaults: [] }); return rows;
  const [, rows] = await strict(load(), { defaults: cached }); return rows;
  const [«unread:err», rows] = await strict(load()); return rows;

  await «untyped discarded:toOrDefault(save())»;
  «untyped discarded:toOrDefault.sync(save)»;
  const [«untyped unread:err», rows] = await toOrDefault(load()); return rows;
  const none = { is: [] }; await «untyped discarded:to(save(), none)»;
  const none = { is: [] }; const run = to.create(none).sync; «untyped discarded:run(save)»;
  const «skipped:[, rows]» = await toOrDefault(load(), { is: Conflict }); return rows;
  await «discarded:to(save(), { is: flag ? [] : [Conflict] })»;
  await «discarded:dropIn<void, null>(save())»;
  const [, rows] = «missingAwait:toOrDefault(load())»;
  const «braces:{ rows }» = await toOrDefault(load());
`;
for (const program of lines(halves)) check(program);

test('without strictNullChecks, the type of an empty list is known too', async (t) => {
  const loose = await setUpApp({ strict: false });
  t.teardown(loose.remove);
  const programs = `
    await «untyped discarded:toOrDefault<void>(save())»; await strict(save(), { defaults: null });
    const [err] = await «typed falseSuccess:toOrDefault(save())»; if (err) return 500;`;
  for (const program of lines(programs)) loose.assertReports(t, program);
});
