import { check, imported, inFunction, lines } from '../helpers/rule-tester.js';

const unread = `
  const [«unread:err», row] = await to(p); use(row);
  const [«unread:err» = null] = await to(p);
  const { 0: «unread:err», 1: row } = await to(p);
  const [«unread:err»] = await to(p); { const err = 1; use(err); }
  const [«unread:err»] = await to(p); return; use(err);
  const «unread:result» = await to(p);
  const «unread:result» = await to(p); use(result[1]);
  const «unread:result» = await to(p); const [, row] = result;
  const result = await to(p); const [«unread:err», row] = result;
  let err; [err] = await to(p, { is: 'any' }); if (err) return; [«unread:err»] = await to(q);
  let err; if (a) [«unread:err»] = await to(p); else use(err);
  let err; [«unread:err»] = await to(p); [«unread:err»] = await to(q);
  let err; try { step(); } catch { use(err); } [«unread:err»] = await to(p);
  for (const id of ids) { const [«unread:err»] = await to(id); }
  let err; return () => { [«unread:err»] = to.sync(fn); };
`;

const overwritten = `
  let [«overwritten:err», a] = await to(p); [err, a] = await to(q); if (err) throw err;
  let [«overwritten:err»] = await to(p); err = null; use(err);
  let [«overwritten:err»] = await to(p); ({ a: [...err] = [] } = b); use(err);
  let [«overwritten:err»] = await to(p); for (err of list) use(err);
  let [«overwritten:err»] = await to(p); if (a) [err] = await to(q); if (err) throw err;
  let err; if (a) [«overwritten:err»] = await to(p); [err] = await to(q); use(err);
  let err; for (const id of ids) [«overwritten:err»] = await to(id); if (err) throw err;
  let err; while (a) { [err] = await to(p); use(err); [«overwritten:err»] = await to(q); }
  let err; switch (a) { case 1: [«overwritten:err»] = await to(p); case 2: [err] = await to(q); } use(err);
  var [«overwritten:err»] = await to(p); var [err] = await to(q); use(err);
`;

const usedEarly = `
  const [err, row] = await to(p); use(«usedEarly:row»); use(row); if (err) throw err;
  const [err, row = {}] = await to(p); const { id } = «usedEarly:row»; if (err) throw err;
  const [err, row] = await to(p); if («usedEarly:row».ok && !err) return;
  const [err, row] = await to(p); if (!«usedEarly:row») return; if (err) throw err;
  const [err, row] = await to(p); if («usedEarly:row».ok) return; if (err) throw err;
  const [err, row] = await to(p); use(«usedEarly:row»?.id); if (err) throw err;
  const [err, row] = await to(p); if (a) return «usedEarly:row»; throw err;
  const [err, row] = await to(p); if (a) use(err); else use(«usedEarly:row»);
  const [err, rows] = await to(p); for (const row of «usedEarly:rows») use(row, err);
  const { 0: err, 1: row } = await to(p); use(«usedEarly:row»); if (err) throw err;
  let err, row; use(err); if (a) [err, row] = await to(p); use(«usedEarly:row»); if (err) throw err;
  const [err, «usedEarly:{ id }»] = await to(p); if (err) throw err;
  const [err, «usedEarly:[first]»] = await to(p); if (err) throw err;
  const result = await to(p); use(«usedEarly:result»[1]); if (result[0]) return;
  const result = await to(p); use(«usedEarly:result»[1].id, result[0]);
  for (const id of ids) { const [err, row] = await to(id); use(«usedEarly:row»); if (err) break; }
  let err, row; [err, row] = await to(p); if (err) return; [err, row] = await to(q); use(«usedEarly:row»); if (err) throw err;
  const [err, row] = await to(p); try { use(«usedEarly:row»); } finally { use(err); }
`;

const handled = `
  const [err, row] = await to(p); if (err) throw err; use(row);
  const [err] = await to(p); void err;
  const [err, row] = await to(p); return err ? null : row.id;
  const [err, row] = await to(p); done(err, row);
  const [err, row] = await to(p); done(row, err);
  const [err, row] = await to(p); return { row, err };
  const [err, row] = await to(p); return [row?.id, table[row], err];
  const [err, row] = await to(p); return done(table[row], err);
  const [err, row] = await to(p); if (!row || err) return; use(row.id);
  const [err, row] = await to(p); if (!row) throw err; use(row.id);
  const [err, row] = await to(p); if (row) use(row.id); else use(err);
  const [err, row] = await to(p); if (row) return row.id; throw err;
  const [err, row] = await to(p); if (row !== undefined) return row; throw err;
  const [err, row] = await to(p); if (row != null) return row; throw err;
  const [err, row] = await to(p); if (row?.ok) return row; throw err;
  const [err, row] = await to(p); if (row && row.ok) return row; throw err;
  const [err, row] = await to(p); if (strict && err) throw err; use(row);
  const [err, row] = await to(p); const later = () => row.id; if (err) return;
  const [err, row] = await to(p); const check = () => use(err); check(); use(row);
  const [err, { id } = {}] = await to(p); if (err) throw err;
  const { 0: err, 1: row } = await to(p); if (err) return; use(row);
  const result = await to(p); return result;
  const result = await to(p); if (result[0]) return; use(result[1]);
  const result = await to(p); done(result[1], result[0]);
  const [err, row] = await to(p); if (row === 1) return; if (err) throw err;
  let [err, row] = await to(p); row = 1; use(row); use(err);
  let [err] = await to(p); err = wrap(err); throw err;
  let [err] = await to(p); err ??= other;
  var [err] = await to(p); var err = wrap(err); throw err;
  const [err, row] = await to(p); done(row, err); use(err);
  const [err, row] = await to(p); return row ?? err;
  let [err] = await to(p); [err] = await to(report(err)); use(err);
  let err, row; [err, row] = await to(p); if (err) return; [err, row] = await to(q(row)); if (err) return;
  let err; if (a) [err] = await to(p); else [err] = await to(q); if (err) throw err;
  let err; if (a) [err] = await to(p); if (!a) [err] = await to(q); if (err) throw err;
  let err; switch (a) { case 1: [err] = await to(p); break; default: [err] = await to(q); } use(err);
  let err, row; do [err, row] = await to(p); while (err); use(row);
  let err; while (!err) [err] = await to(p, { is: 'any' });
  let err; for ([err] = await to(p, { is: 'any' }); err; [err] = await to(p, { is: 'any' })) wait();
  let err, row; for (const id of ids) { [err, row] = await to(id); if (row) break; } use(err);
  let err; for (const id of ids) { [err] = await to(id); if (verbose) use(err); }
  let err, row; for (const id of ids) { use(row); [err, row] = await to(id); if (err) break; }
  let err; try { [err] = await to(p); return; } finally { use(err); }
  let err, row; try { [err, row] = await to(p); return row.id; } catch (bug) { throw err ?? bug; }
  let err; while (([err] = await to(p)) && !err) step();
  let err; return () => { if (err) return; [err] = to.sync(fn, { is: 'any' }); };
  [undeclared] = await to(p);
  [Math] = await to(p);
  return; const [err] = await to(p);
`;
for (const code of lines(unread + overwritten + usedEarly + handled)) check(inFunction(code));

const atTheTop = `
  const [«unread:err»] = await to(p);
  const [err, row] = await to(p); const id = «usedEarly:row»; use(err);
  export const [err, row] = await to(p);
  export { err }; const [err, row] = await to(p); use(row);
  async function run(err) { [«unread:err»] = await to(p); }
  const [err] = await to(p); class A { failure = err; }
`;
for (const code of lines(atTheTop)) check(imported(code));

check(inFunction('const [err, row] = await to(p); return <Page row={row} error={err} />;'), {
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  filename: 'page.jsx',
});
check("/* exported err */ var to = require('await-bounce'); var [err] = to.sync(fn);", {
  languageOptions: { sourceType: 'script' },
});
