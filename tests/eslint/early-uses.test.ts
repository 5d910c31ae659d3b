import { check, inFunction, lines } from '../helpers/rule-tester.js';

// Each line stands between the call and the first look at its error.
const harmless = `
  if (Array.isArray(row)) show(row);
  if (strict && Array.isArray(row) && row.length) { show(row[0]); }
  if (typeof row === 'string') show(row);
  if (typeof row !== 'string') warn(); else show(row);
  if ('undefined' != typeof row) show(row);
  if (row instanceof User) return row.id;
  if (row === cached) return row;
  if (row === null) return;
  if (row?.length > 0) show(row);
  if (row?.items.includes(1)) show(row);
  if (validate(row) || schema.check(row)) show(row);
  if (!_.isEmpty(row)) show(row);
  if (!row) warn();
  if (!row) {}
  if (!row && strict) warn();
  if (!row || row.stale) refresh();
  const ok = Array.isArray(row); if (ok) show(row); report(ok);
  const first = row?.at(0); if (first) show(first);
  const first = row?.at(0).id; const id = first?.id; id && show(row);
  const count = row?.length ?? 0; show(count);
  let id; id = row?.id;
  global = row?.id;
  row?.forEach(show);
  row?.();
  (row as Row)?.close();
  await row?.close();
  void row?.close();
  row && show(row);
  valid(row) && show(row);
  show(row ? row.id : null);
  show(row ?? guest);
  for (const item of row || []) show(item);
  setLoaded(!!row);
  while (row?.next) step(row);
  while (!row) break;
  switch (typeof row) { case 'string': show(row); }
  expect(row).toBeUndefined();
  expect(row?.id).not.toBe(1);
  expect(other).toEqual(row);
  chai.expect(row).to.equal(undefined);
  assert(!row);
  assert.strictEqual(row, undefined);
  (assert as Assert).equal(row, undefined);
  assertEquals(row, undefined);
  deepStrictEqual(row, undefined);
  should.not.exist(row);
  t.is(row, undefined);
  t.assert.equal(row, undefined);
`;

const harmful = `
  if (Array.isArray(row)) show(row); show(«usedEarly:row»);
  if (Array.isArray(row)) warn(); else show(«usedEarly:row»);
  if (Array.isArray(other)) show(«usedEarly:row»);
  if (!Array.isArray(«usedEarly:row»)) return;
  if (isEmpty(«usedEarly:row»)) { warn(); return; }
  if («usedEarly:row» == null) throw new Error('none');
  if («usedEarly:row» === undefined) return;
  if (!row) show(«usedEarly:row»);
  if ('id' in «usedEarly:row») show(row);
  if (await save(«usedEarly:row»)) done();
  const first = row?.at(0); show(«usedEarly:first».id);
  const first = row?.at(0); if (first) show(first); show(«usedEarly:row».length);
  show((«usedEarly:row»?.a).b);
  show(-«usedEarly:row»);
  table?.[«usedEarly:row»].run();
  show?.(«usedEarly:row»);
  «usedEarly:row»();
  this.show(«usedEarly:row»);
  state.id = «usedEarly:row»?.id;
  save(«usedEarly:row») || warn();
  expect(«usedEarly:row».id).toBe(1);
  expect(row).toBeDefined(); show(«usedEarly:row»);
  expectation(«usedEarly:row»);
  t(«usedEarly:row»);
  t.context.save(«usedEarly:row»);
`;
for (const code of lines(harmless + harmful)) {
  const typescript = code.includes(' as ');
  check(inFunction(`const [err, row] = await to(p); ${code} if (err) throw err;`), { typescript });
}

// Examining the result is no look at the error.
const others = `
  const [«unread:err», row] = await to(p); expect(row).toBe(1);
  let [«overwritten:err», row] = await to(p); expect(row).toBe(1); [err] = await to(q); use(err);
  let [err, row] = await to(p); if (err) return; const id = row?.id; [err, row] = await to(q); use(id); use(err);
`;
for (const code of lines(others)) check(inFunction(code));
