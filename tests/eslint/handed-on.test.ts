import { check, imported, inFunction, lines } from '../helpers/rule-tester.js';

// Each line follows a call, whose tuple is taken apart at once or later.
const sideBySide = `
  setUser(user); setError(err);
  setUser(user); setLoading(false); setError(err);
  setName(user?.name); setError(err?.message ?? null);
  this.user = user; this.error = err;
  dispatch({ user }); dispatch({ err });
  if (mounted) { setUser(user); setError(err); }
  switch (mode) { case 1: setUser(user); setError(err); }
  setName(«usedEarly:user».name); setError(err);
  setUser(user); setName(«usedEarly:user».name); setError(err);
  setRoles([...«usedEarly:user»]); setError(err);
  show(«usedEarly:user»); if (err) setError(err);
  show(«usedEarly:user»); err && stop();
  show(«usedEarly:user»); if (late) return; setError(err);
  if (mounted) show(«usedEarly:user»); setError(err);
`;
for (const code of lines(sideBySide)) {
  check(inFunction(`const [err, user] = await to(p); ${code}`));
  check(inFunction(`const pair = await to(p); const [err, user] = pair; ${code}`));
}
check(inFunction('const pair = await to(p); setUser(pair[1]); setError(pair[0]);'));
check(inFunction('const [«unread:err», user] = await to(p); setUser(user); setError(other);'));
check(imported('const [err, user] = await to(p); setUser(user); setError(err);'));

// Each line is the body of a loop that keeps an error for afterwards.
const turns = `
  const r = await to(p); kept = kept || r[0];
  const r = await to(p); kept = kept ?? r[0];
  const r = await to(p); kept ??= r[0];
  const r = await to(p); kept = kept ? kept : r[0];
  const r = await to(p); if (!kept) kept = r[0];
  const r = await to(p); kept = r[0]; if (r[1] === 'done') return;
  const r = await to(p); kept = r[0]; if (isDone(r[1])) { stop(); break; }
  const r = await to(p); kept = r[0]; if (r[1]?.state !== 'done') wait(); else return r[1];
  let state; [kept, state] = await to(p); if (state === 'done') return;
  const r = await to(p); «overwritten:kept» = r[0]; if (r[1] === 'done') count++;
  const r = await to(p); «overwritten:kept» = r[0]; if (late) return;
`;
for (const code of lines(turns)) {
  check(inFunction(`let kept; for (const id of ids) { ${code} } if (kept) throw kept;`));
}

const programs = `
  let last, r; do { r = await to(p); last = r[0]; } while (r[1] !== 'done' && tries--); if (last) throw last;
  for (const id of ids) { const r = await to(id); const «unread:err» = r[0]; }
  let [«overwritten:err», state] = await to(p); if (state === 'done') return; [err] = await to(q); throw err;
`;
for (const code of lines(programs)) check(inFunction(code));
