import { check, inFunction, lines } from '../helpers/rule-tester.js';

// Each line follows `const pair = await to(p)`.
const afterCall = `
  const «unread:err» = pair[0]; return pair[1].name;
  const { 0: «unread:err» } = pair; return pair[1];
  let err; «unread:err» = pair[0];
  const err = pair[0]; show(«usedEarly:pair»[1].name); if (err) throw err;
  const [err, row] = pair; show(«usedEarly:row»); if (err) throw err;
  const row = pair[1], err = pair[0]; show(«usedEarly:row».id); if (err) throw err;
  const [err, { id }] = «usedEarly:pair»; if (err) throw err;
  const { id } = «usedEarly:pair»[1]; if (pair[0]) return;
  let «unread:err» = pair[0]; err = null; use(err);

  const err = pair[0]; if (err) throw err; return pair[1].name;
  const err = pair[0]; const row = pair[1]; if (err) throw err; return row.name;
  const row = pair[1]; if (pair[0]) return; show(row);
  const [err, row] = pair; if (err) throw err; show(row);
  const [err, row] = pair; if (row) return row; throw err;
  const [err, row] = pair; done(row, err);
  const [err, ...rest] = pair; use(err);
  if (pair[0]) return; const [err, row] = pair; show(row);
  const err = pair[0]; return pair;
  const _err = pair[0]; return pair[1];
  const err = pair[0]; later(() => err); return pair[1];
  state.err = pair[0]; return pair[1];
  let err; if ((err = pair[0])) return; return pair[1];
  let row = guest; show(row); row = pair[1]; if (pair[0]) return;
  if (Array.isArray(pair[1])) show(pair[1]); if (pair[0]) return;
`;
for (const code of lines(afterCall)) check(inFunction(`const pair = await to(p); ${code}`));

const programs = `
  const «unread:err» = (await to(p))[0];
  const err = (await to(p))[0]; if (err) throw err;
  let pair = await to(p); const first = pair[0]; pair = await to(q); if (first || pair[0]) return;
  let pair = await to(p); const «unread:first» = pair[0]; pair = await to(q); if (pair[0]) return;
  let pair = await to(p); if (pair[0]) return; const row = pair[1]; pair = await to(q); show(row); use(pair[0]);
  let err; for (const id of ids) { const pair = await to(id); «overwritten:err» = pair[0]; } use(err);
  for (const id of ids) { const pair = await to(id); const err = pair[0]; if (err) continue; show(pair[1]); }
  for (const id of ids) { const pair = await to(id); const err = pair[0]; show(«usedEarly:pair»[1]); if (err) break; }
`;
for (const code of lines(programs)) check(inFunction(code));
