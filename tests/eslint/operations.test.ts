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
  const [[errA, a], [«unread:errB», b]] = await Promise.all([to(f()), to(g())]); if (errA) return;
  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g())]); if (errA) return; show(«usedEarly:b».id); if (errB) return;
  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g())]); if (errA || errB) return; show(a.id, b.id);
  const [[errA, a], [errB, b]] = await Promise.all([to(f()), to(g())]); if (errA) return; show(a.id); if (errB) return;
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
for (const code of lines(innerAwaits + gathered)) {
  check(inFunction(code), { typescript: code.includes(' as ') });
}
