import { check, inFunction, lines } from '../helpers/rule-tester.js';

const innerAwaits = `
  return to(«innerAwait:await load()»);
  const [err] = await to(«innerAwait:await load(await id())», { is: 'any' }); use(err);
  return to((«innerAwait:await fetch(url)»).json());
  return to((«innerAwait:await fetch(url)»)?.body.getReader().read());
  return to((«innerAwait:await handler»)());
  return to((«innerAwait:await load()») as Row);
  const «skipped:[, row]» = await to(«innerAwait:await load()»);
  return to(load(await id()));
  return to(table[await id()].load());
  return to(async () => (await fetch(url)).json());
  return to((async () => await load())());
  return to(fetch(url).then(async (response) => await response.json()));
  return to(load(), { defaults: await fallback() });
  return to.sync(await parser());
  return to();
  return other(await load());
`;

const gathered = `
  const [«skipped:[, a]», «skipped:[, b]»] = await Promise.all([to(f()), to(g())]);
  const [plain, , «skipped:{ 1: b }»] = await Promise.all([f(), , to(g())]);
  let a; [«skipped:[, a]»] = await Promise.all([ready ? to(f()) : cached, ...more]);
  const [«skipped:[, a]»] = await Promise.all([await to(f())]);
  const [«skipped:[, a]»] = (await Promise.all([to(f())] as const)) as Rows;
  const [[errA, a], [«unread:errB», b]] = await Promise.all([to(f(), { is: 'any' }), to(g())]); if (errA) return;
  const [[errA, a], [errB, b]] = await Promise.all([to(f(), { is: 'any' }), to(g())]); if (errA) return; show(«usedEarly:b».id); if (errB) return;
  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g())]); if (errA || errB) return; show(a.id, b.id);
  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g(), { is: 'any' })]); if (errA) return; show(a.id); if (errB) return;
  const [[_errA, a], [_errB, b]] = await Promise.all([to(f()), to(g())]);
  const [[, a]] = await Promise.all([to(f(), { is: [] })]);
  const [[, a]] = await Promise.all([entries(), to(g())]);
  const [[, a], [, b]] = await Promise.all([...more, to(g())]);
  const [first, second] = await Promise.all([to(f()), to(g())]);
  const [...pairs] = await Promise.all([to(f())]);
  const pairs = await Promise.all([to(f())]);
  return Promise.all([to(f())]);
  const [[, a]] = await Promise.race([to(f())]);
  const [[, a]] = await gather([to(f())]);
  const list = [to(f())];
`;
const dropped = `
  await Promise.all([«discarded:to(save(a))», «discarded:to(save(b))»]);
  await Promise.allSettled([«discarded:to(save(a))», save(b)]);
  await Promise.all(ids.map((id) => «discarded:to(save(id))»));
  await Promise.allSettled(ids?.map(async (id) => await «discarded:to(save(id))»));
  await Promise.all(ids.map(function (id) { if (id) return «discarded:to(save(id))»; }));
  await Promise.all([...ids.map((id) => «discarded:to(save(id))»), dirty && «discarded:to(p)»]);
  await Promise.all([«discarded:to(p)»] as const);
  Promise.all([«discarded:to(p)»]);
  await Promise.all([to(p, { is: [] }), to(q).then(report)]);
  await Promise.all(ids.map((id) => to(save(id), { is: [] })));
  await Promise.all(ids.map((id) => { later(() => to(save(id))); }));
  await Promise.all(ids.map(async (id) => report(await to(save(id)))));
  await Promise.all(ids.filter((id) => to(save(id))));
  await Promise.all([() => to(p)]);
  await Promise.all([to(p)]).then(report);
  await Promise.race([to(p), to(q)]);
  await report([to(p)]);
  void Promise.all([to(p)]);
  report(await Promise.all(ids.map((id) => to(save(id)))));
  return Promise.allSettled(ids.map((id) => to(save(id))));
  function later() { return to(p); }
`;
for (const code of lines(innerAwaits + gathered + dropped)) {
  check(inFunction(code), { typescript: code.includes(' as ') });
}
