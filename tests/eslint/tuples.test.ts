import { check, imported, inFunction, lines } from '../helpers/rule-tester.js';

const lost = `
  await «discarded:to(save())»;
  «discarded:to(save())»;
  «discarded:to.sync(save)»;
  await «discarded:to?.(p)»;
  dirty && (await «discarded:to(p)»);
  a ? await «discarded:to(p)» : await «discarded:to(q)»;
  await (a ? «discarded:to(p)» : q);
  use((await «discarded:to(p)», 1));
  use((1, await «discarded:to(p)», await to(q)));
  for (await «discarded:to(p)»; ; await «discarded:to(q)») step();
  await «discarded:to(p, { is: [TypeError], log: [], ...more })»;
  await «discarded:to(p, { is: 'any' })»;
  await «discarded:to(p, options)»;
  const «skipped:[, row]» = await to(p);
  const «skipped:[, _row]» = await to(p);
  const «skipped:[]» = await to(p);
  const «skipped:[, ...rest]» = await to(p);
  const «skipped:{ 1: row }» = await to(p);
  const «skipped:[, row]» = to.sync(fn);
  const «skipped:[, row]» = await to.sync(fn);
  const «skipped:[, row]» = a ? await to(p) : await to(q);
  const «skipped:[, row]» = (log(), cached ?? (await to(p)));
  let row; «skipped:[, row]» = await to(p);
  return «skipped:(await to(p))[1]»;
  return «skipped:(await to(p))?.['1']»;
  return «skipped:to.sync(fn)[1]».name;
  const [err, row] = «missingAwait:to(p)»; if (err) throw err;
  let err; [err] = «missingAwait:to(p, { is: [] })»;
  const [, row] = a ? «missingAwait:to(p)» : q;
  const pair = «missingAwait:to(p)»; if (pair[0]) return;
  const pair = «missingAwait:to(p)»; const [err] = pair;
  const { result, error } = «missingAwait:to(p)»; if (error) return; show(result);
  let error; ({ error } = «missingAwait:to(p)»);
  const { 0: err, ...rest } = «missingAwait:to(p)»;
  const pending = «missingAwait:to(p)»; const { error } = pending;
  const «braces:{ result, error }» = to.sync(fn);
  const err = await «indexedPromise:to(save())»[0]; if (err) throw err;
  return await «indexedPromise:to(p, { is: [] })»?.[1].name;
  if («indexedPromise:to(p)»['0']) return;
`;

const handled = `
  void to(p);
  void (await to(p));
  void to.sync(fn);
  return to(p);
  return await to(p);
  report(await to(p));
  report(...(await to(p)));
  const pending = to(p);
  const { then, catch: onFailure, [key]: other, ...rest } = to(p);
  to(p).then(report);
  to(p)['then'](report);
  table[to(p)] = 1;
  const pending = to(p); if ((await pending)[0]) return;
  let pair = to(p); pair = await pair; use(pair[0]);
  if (to.sync(fn)[0]) return;
  items.map((item) => to(save(item)));
  items.map(to);
  to.create({});
  this.result = await to(p);
  results[await to(p)] = 1;
  total += await to(p);
  if ((await to(p))[0]) return;
  (await to(p))[index];
  const half = (await to(p))[index];
  const cell = table[await to(p)];
  const { pair = await to(p) } = options;
  (await to(p)) ? a : b;
  (await to(p)) || b;
  for (; await to(p); ) step();
  const [...both] = await to(p);
  const { 1: row, ...rest } = await to(p);
  const { [key]: half } = await to(p);
  const [{ message }] = await to(p);
  [this.err, this.row] = await to(p);
  let row; return ([, row] = await to(p));
  const [_err, row] = await to(p); use(row);
  const [_, { name }] = await to(p);
  const _result = await to(p);
  const [, rows] = await to(p, { is: [], defaults: [] });
  await to(p, { 'is': [] });
`;
for (const code of lines(lost + handled)) check(inFunction(code));

const generators = `
  function* saga() { const [err, row] = yield to(p); if (err) return; use(row); }
  function* saga() { const «skipped:[, row]» = yield to(p); }
  function* saga() { const [«unread:err», row] = yield to(p); use(row); }
  function* each() { yield to(p); yield to.sync(fn); }
  function* each() { const [, reply] = yield to.sync(fn); }
  async function* each() { yield await to(p); const [, reply] = yield to(p); }
`;
for (const code of lines(generators)) check(imported(code));

const typescript = `
  await («discarded:to(p)» as Promise<any>);
  (await «discarded:to<Row>(p)»)!;
  await «discarded:(to as any)(p)»;
  await «discarded:(to<Row>)(p)»;
  const «skipped:[, row]» = (await to(p)) as [Error, Row];
  const «skipped:[, row]» = (await to(p)!) satisfies Result;
  const «skipped:[, row]» = <Result>await to(p);
  const [err] = «missingAwait:to(p)» as any;
  const [err, row] = await to(p); use(«usedEarly:row»!.id, err);
  const [err, row] = await to(p); type Id = typeof row.id; if (err as Error) return; use(row);
  const [«unread:err»] = await to(p); let copy: typeof err;
  let err: Error | null; [err] = await to(p); throw err!;
`;
for (const code of lines(typescript)) check(inFunction(code), { typescript: true });

// `await` is suggested only where it would parse.
const missing = 'const [err] = «missingAwait:to(p)»;';
check(imported(missing));
check(imported(`const run = async () => { ${missing} };`));
check(inFunction(`function inner() { ${missing} }`), { suggestions: false });
check(imported(`class A { static { ${missing} } }`), { suggestions: false });
check(`const to = require('await-bounce'); ${missing}`, {
  suggestions: false,
  languageOptions: { sourceType: 'commonjs' },
});
