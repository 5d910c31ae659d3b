// Mistakes as real code has them, each beside its relatives that are fine.
// tests/runtimes runs these on ESLint 9 too.

import { lines } from '../helpers/lines.js';

// Each line follows `let [err, jobs] = await to(load())`.
const afterCall = `
  if (err) console.warn(err); else console.info(jobs); «onlyLogged:jobs».forEach(start);
  if (err) console.warn(err); else render(jobs); for (const job of «onlyLogged:jobs») start(job);
  if (err) console.warn(err); else if (jobs.length) console.info(jobs[0]); step(); «onlyLogged:jobs».sort();
  if (!err) console.info(jobs); «reached:jobs».forEach(start);
  if (jobs) show(jobs); «reached:jobs».forEach(start); use(err);
  err ? console.warn(err) : console.info(jobs); «onlyLogged:jobs».forEach(start);
  if (err) { if (verbose) console.warn(err.stack); } «onlyLogged:jobs».forEach(start);
  if (err) console.warn(err.stack || err); «onlyLogged:jobs».forEach(start);
  if (err) console.warn(new Date(), err instanceof Error ? err.message : err); «onlyLogged:jobs».forEach(start);
  err && console.warn(err.stack || err); «onlyLogged:jobs».forEach(start);
  if (err) new Shutdown(); jobs.forEach(start);
  if (stale || err) console.warn(err instanceof Error ? 'failed' : jobs.length);
  console.log(err, err instanceof Error ? 'failed' : jobs.length);
  console.log(err, jobs); «onlyLogged:jobs».forEach(start);
  if (err) console.warn(err); console.info(jobs); return Object.keys(«onlyLogged:jobs»);
  if (err) console.warn(err); return 'id' in «onlyLogged:jobs»;
  if (err) { console.warn(err); return; } else console.info(jobs); jobs.forEach(start);
  if (err) { console.warn(err); jobs = []; } else console.info(jobs); jobs.forEach(start);
  if (err) console.warn(err); else console.info(jobs); jobs?.forEach(start);
  if (err) console.warn(err); else jobs.forEach(start);
  if (err) console.warn(err); jobs = []; jobs.forEach(start);
  if (err) console.warn(err); if (stale) jobs = []; jobs.forEach(start);
  if (err) console.warn(err); return jobs in table;
  if (err) console.warn(err); else loaded = true; if (loaded) jobs.forEach(start);
  if (err) console.warn(err); else ready.push(1); if (!ready.length) return; jobs.forEach(start);
  if (err) { console.warn(err); delete state.jobs; } if (state.jobs) jobs.forEach(start);
  if (err) { var failed = true; } if (!failed) jobs.forEach(start);
  err || (loaded = true); loaded && jobs.forEach(start);
  err ? fail() : console.info(jobs); jobs.forEach(start);

  if (err || jobs.length === 0) console.warn('nothing to do', err); for (const job of «onlyLogged:jobs») start(job);
  if (!jobs || err) console.warn(err); for (const job of «onlyLogged:jobs») start(job);
  if (err || isEmpty(jobs)) console.warn(err); «onlyLogged:jobs».forEach(start);
  if (err && verbose) console.warn(err); «onlyLogged:jobs».forEach(start);
  if (!err && jobs.length) console.info(jobs); else console.warn(err); «onlyLogged:jobs».forEach(start);
  if ((err ?? other) != null) console.warn(err); «onlyLogged:jobs».forEach(start);
  if (err || jobs.length === 0) { console.warn('nothing to do', err); return; } for (const job of jobs) start(job);
  if (err || jobs.length === 0) console.warn('nothing to do', err); for (const job of jobs ?? []) start(job);
  if (err && isFatal(err)) console.warn(err); jobs.forEach(start);
  if (err && jobs) show(jobs.length);
  if (!err || force) jobs.forEach(start);
  if (!err.fatal) console.warn(err); jobs.forEach(start);

  if (err) console.warn(err); [err, hosts] = await to(loadHosts()); if (err) return; for (const job of «onlyLogged:jobs») start(job, hosts);
  if (err) console.warn(err); err = null; «onlyLogged:jobs».forEach(start);
  if (err) return; [err, hosts] = await to(loadHosts()); if (err) return; for (const job of jobs) start(job, hosts);
  if (err) console.warn(err); [err, hosts] = await to(loadHosts(jobs), { is: 'any' }); if (err) return; jobs.forEach(start);
  if (err) console.warn(err); [err, jobs] = await to(load()); if (err) return; jobs.forEach(start);

  return reply(err, «reached:jobs»[0]);
  reply(err?.message ?? null, «reached:jobs».length);
  return new Reply(err, ...«reached:jobs»);
  const answer = { err, first: «reached:jobs»[0] }; use(answer);
  return [!!err, «reached:jobs».length];
  return err ? «reached:jobs»[0] : null;
  if (err) return reply(err, «reached:jobs»[0]);
  if (err) { console.warn(err); throw new Error(«onlyLogged:jobs».reason); }
  if (err) { fail(err); jobs.sort(); }
  return reply(err, jobs);
  return reply(err, jobs?.[0]);
  return reply(err, jobs?.[jobs.length - 1]);
  return reply(err, jobs && jobs[0]);
  return reply(err, err ? null : jobs[0]);
  return reply(err, !err && jobs[0]);
  return reply(err, err || jobs[0]);
  return reply(err, (jobs || [])[0]);
  return reply(err, () => jobs[0]);
  return reply(check(err), jobs[0]);
  return reply(err ? fail(err) : null, jobs[0]);
  return reply(err, Array.isArray(jobs) ? jobs[0] : null);
  return err instanceof Error ? null : jobs[0];
  reply(err); jobs.forEach(start);
  switch (true) { case !err: jobs.forEach(start); }
  while (!err) start(jobs.pop());
  try { if (err) return; started = true; } finally { if (started) jobs.close(); }
`;

// Each line follows that call and `if (err) console.error(err)`.
const afterLog = `
  «onlyLogged:jobs».forEach((job) => start(job, jobs.length));
  «onlyLogged:jobs».forEach((job) => start(job, jobs));
  for (const job of «onlyLogged:jobs») later(() => () => start(job, ...jobs));
  const count = () => jobs.length; «onlyLogged:jobs».forEach(start);
  «onlyLogged:jobs».forEach(start); function count() { return jobs.length; }
  const isReady = () => !!jobs; if (isReady()) jobs.forEach(start);
  const check = () => ensure(jobs); check(); jobs.forEach(start);
  check(); jobs.forEach(start); function check() { ensure(jobs); }
  const has = () => { try { return !!jobs.length; } catch { return false; } }; if (has()) jobs.sort();
  class Check { done = ensure(jobs); } new Check(); jobs.forEach(start);
  jobs.forEach((job) => { if (jobs) start(job); });
  jobs.forEach(start); later(() => jobs?.length);
  jobs.forEach(start); later(() => Array.isArray(jobs));

  await refill((more) => { jobs = more; }); jobs.forEach(start);
  await refill(() => later(function () { [jobs] = lists; })); jobs.forEach(start);
  reset(); jobs.forEach(start); function reset() { jobs = []; }
  const reset = () => { jobs = []; }; [err, jobs] = await to(load()); if (err) log(err); reset(); jobs.sort();
  for (const id of ids) { if (id > 0) jobs.sort(); await refill((more) => { jobs = more; }); }
  «onlyLogged:jobs».forEach(start); await refill((more) => { jobs = more; });
  await refill((jobs) => { jobs = []; }); «onlyLogged:jobs».forEach(start);
  if (!err && jobs) await refill((more) => { jobs = more; }); «onlyLogged:jobs».forEach(start);
  if (!jobs) log(err); else await refill((more) => { jobs = more; }); «onlyLogged:jobs».forEach(start);
  if (!jobs) await refill((more) => { jobs = more; }); jobs.forEach(start);

  try { return jobs.length; } catch { return 0; }
  try { if (ready) for (const job of jobs) start(job); } catch (bug) { report(bug); }
  try { try { jobs.sort(); } finally { close(); } } catch { return; }
  try { jobs.sort(); } catch { return; } jobs.forEach(start);
  try { jobs.sort(); } catch (cause) { throw new Error('no jobs', { cause }); }
  try { jobs.sort(); } catch (bug) { if (lenient) return; throw bug; }
  try { jobs.sort(); } catch { throw new Error('no jobs'); }
  try { jobs.sort(); } finally { return; }
  try { «onlyLogged:jobs».sort(); } finally { close(); }
  try { «onlyLogged:jobs».sort(); } catch (bug) { close(); throw bug; }
  try { step(); } catch { «onlyLogged:jobs».sort(); }
  try { step(); } catch { return; } «onlyLogged:jobs».sort();
`;

const programs = `
  Promise.all([to(a()), to(b())]).then(([«skipped:[, left]», «skipped:[, right]»]) => start(left, right));
  Promise.all([to(a())]).then(function ([[«unread:err», left]]) { start(left); });
  to(a()).then((«skipped:[, left]») => start(left));
  to(a()).then(([err, left]) => { if (err) console.warn(err); start(«onlyLogged:left».id); });
  Promise.all([to(a()), to(b())]).then(([[errA, left], [errB, right]]) => errA || errB || start(left, right));
  Promise.all([to(a()), to(b())]).then(([[_errA, left], second]) => start(left, second));
  Promise.all([to(a()), to(b())]).then((pairs) => start(pairs));
  Promise.all([to(a()), to(b())]).then(report);
  Promise.all([to(a())]).catch(([[, left]]) => start(left));
  to(a()).then(([err, left]) => { if (err) throw err; start(left.id); });
  to(a()).then(({ 0: err }) => use(err));
  to(a()).then();
  use(to(a()).then);

  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g())]); if (errA || errB) console.warn(errA, errB); start(«onlyLogged:a».id, «onlyLogged:b».id);
  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g())]); if (errA && errB) throw errA; start(errA ? b.id : a.id);
  const pair = await to(load()); return reply(pair[0], «reached:pair»[1].length);
  const pair = await to(load()); if (pair[0]) console.warn(pair[0]); let jobs; jobs = pair[1]; if (!jobs) return; pair[1].sort();
  class Queue { #ready; async run() { const [err, jobs] = await to(load()); if (err) console.warn(err); else this.#ready = true; if (this.#ready) jobs.sort(); } }

  const pair = await to(load()); const [err, jobs] = pair; if (err) log(err); «onlyLogged:jobs».map((job) => job / jobs.length);
  while (busy) { const [err, jobs] = await to(load()); if (err) log(err); «onlyLogged:jobs».map(() => jobs.length); }
  try { const [err, jobs] = await to(load()); if (err) log(err); «onlyLogged:jobs».sort(); } catch (bug) { report(bug); }
  let jobs; later(() => jobs); return async () => { let err; [err, jobs] = await to(load()); if (err) log(err); jobs.sort(); };

  const total = await to(count()); if («usedAsResult:total» > 0) return;
  const total = await to(count(), { is: [] }); show(total, 1 + «usedAsResult:total»);
  let total; total = await to(count()); later(() => «usedAsResult:total» * 2);
  const state = await to(poll()); if («usedAsResult:state» === 'done') return state;
  const user = await to(find()); if (!user) return; show(«usedAsResult:user».name);
  if ((«usedAsResult:await to(count())») > 0) return;
  const «unread:exists» = await to(check()); if (exists) return;
  const total = await to(count()); if (total[0]) throw total[0]; if (total[1] > 0) return;
  const total = cached ?? (await to(count())); if (typeof total === 'number' && total > 0) return;
  let total = await to(count()); if (total[0]) return; total = total[1]; if (total > 0) return;
  const pair = await to(count()); if (pair === null || pair === last || pair instanceof Array) use(pair);
  const pair = await to(count()); show('got ' + pair, pair.length, pair.at(0), table[pair], pair[index]);
  const pair = await to(count()); pair.should.eql([null, 1]);
  const pair = await to(count()); if (!pair) return; const [err] = pair; if (err) throw err;
  let pair; while (!pair) pair = await to(count()); if (pair[0]) return;

  const «braces:{ err, page }» = await to(load());
  const «skipped:{ 1: page }» = await to(load());
  const { 0: err, 1: page } = await to(load()); if (err) throw err;

  return to(«promises:ids.map(async (id) => save(id))»);
  return to(«promises:Object.keys(rows)?.flatMap(async function (id) {})»);
  return to(() => «promises:ids.map(async (id) => save(id))»);
  return to(async () => { try { if (!ids) return; } catch { return «promises:ids.map(async () => {})»; } });
  return to(Promise.all(ids.map(async (id) => save(id))));
  return to(() => { const later = () => { return ids.map(async () => {}); }; return Promise.all(later()); });
  return to(ids.map((id) => id + 1));
  return to(ids.map());
  return to(ids.map(async function* () {}));
  return to(Bluebird.map(ids, async (id) => save(id)));
  return to(Bluebird.resolve(ids).map(async (id) => save(id)));
  return to(okAsync(id).map(async (id) => save(id)));
  return to(User.findAll().map(async (user) => save(user)));
  return to(() => load(ids)?.filter(isNew).map(async (user) => save(user)));
  return to(redis.keys('*').map(async (key) => save(key)));
  return to(«promises:ids.filter(Boolean).slice(0, 9).map(async (id) => save(id))»);
  return to(«promises:Array.from(load()).map(async (id) => save(id))»);
  return to(«promises:read().split(',').map(async (id) => save(id))»);
  return to(«promises:(order?.load().ids).map(async (id) => save(id))»);
  return to(«promises:[...load()].map(async (id) => save(id))»);
  return to(...ids.map(async (id) => save(id)));
  return to.sync(() => ids.map(async (id) => save(id)));
`;

const call = 'let hosts, [err, jobs] = await to(load());';

export const shapes = [
  ...lines(afterCall).map((code) => `${call} ${code}`),
  ...lines(afterLog).map((code) => `${call} if (err) console.error(err); ${code}`),
  ...lines(programs),
];

/** What the operations of `typedShapes` are made from. */
export const declarations = `
  interface Query extends AsyncIterable<number>, PromiseLike<number[]> {}
  declare const ids: number[], orders: Observable<number>, query: Query, anything: any;
  declare const maybe: Observable<number> | undefined, either: Observable<number> | Promise<number>;
  declare const store: { subscribe(listener: () => void): void };
  declare const bird: { map(mapper: unknown): PromiseLike<number[]> };
  declare const callable: (() => Observable<number>) & PromiseLike<number>;
  declare function save(id: number): Promise<void>;
  declare function saveAll(): Promise<void>[];
  declare function pages(): AsyncGenerator<number>;`;

export const typedShapes = lines(`
  return to(«typed promises:ids.map(save)»);
  return to(«typed promises:[save(1), 2] as const»);
  return to(«typed promises:saveAll»);
  return to(async () => «typed promises:saveAll()»);
  return to(«promises:anything.map(async () => {})»);
  return to(«typed observable:orders»);
  return to(«typed observable:maybe»);
  return to(() => «typed observable:orders.pipe()»);
  return <T extends Observable<number>>(source: T) => to(«typed observable:source»);
  return to(«typed asyncIterable:pages()»);
  return to(«typed asyncIterable:pages»);
  return to(«typed asyncIterable:async function* () {}»);
  return to(Promise.all(ids.map(save)));
  return to(«untyped promises:bird.map(async () => {})»);
  return to(query);
  return to(() => query);
  return to(callable);
  return to(either);
  return to(anything);
  return to(ids);
  return to('text');
  return to(store);
  return to(undefined);
  return to(Promise.resolve(orders));
  return to(async () => orders);
  return to(async () => pages());
  return to(() => saveAll);
  return <T>(value: T) => to(value);
`);

export const jsxShapes = lines(`
  const [err, Page] = await to(load()); if (err) return null; return <Page />;
  const [err, mod] = await to(load()); if (err) return null; return <mod.default></mod.default>;
  const [err, mod] = await to(load()); if (err) return null; return () => <mod.pages.Home />;
  const [err, table] = await «falseSuccess:to(load())»; if (err) return null; return <table />;
  const [err, Page] = await «falseSuccess:to(load())»; if (err) return null; return <ui.Page Page="1" />;
  const [err, Page] = await «falseSuccess:to(load())»; if (err) return null; return (Page) => <Page />;
  const [«unread:err», Page] = await to(load()); return <Page />;
`);
