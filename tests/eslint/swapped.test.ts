import test from 'ava';
import { check, inFunction, lines } from '../helpers/rule-tester.js';
import { setUpApp } from './app.js';

const app = await setUpApp();
test.after.always(app.remove);

const programs = `
  const «swapped:[data, error]» = await to(p); if (error) return; show(data);
  const «swapped:[user, err]» = await to(p); if (err) throw err;
  const «swapped:[rows = [], error]» = to.sync(fn); if (error) return; show(rows);
  const «swapped:[_saved, error]» = await to(p); if (error) return;
  let data, error; «swapped:[data, error]» = await to(p); done(error, data);
  const pair = await to(p); const «swapped:[data, error]» = pair; if (error) return; show(data);
  to(p).then((«swapped:[data, error]») => done(error, data));
  const [«swapped:[data, error]»] = await Promise.all([to(p)]); done(error, data);
  const [data, error] = «missingAwait:to(p)»; if (error) return; show(data);
  const «swapped:[, error]» = await to(p); if (error) return;

  const [data, errors] = await to(p); done(errors, data);
  const [data, lastError] = await to(p); done(lastError, data);
  const [{ message }, error] = await to(p); done(message, error);
  [this.data, this.error] = await to(p);
  const [data, error] = await other(p); done(error, data);
`;
for (const code of lines(programs)) check(inFunction(code));

const withFirst = (name, mark = (pattern) => pattern) =>
  inFunction(`const ${mark(`[${name}, error]`)} = await to(p); done(${name}, error);`);

const failures = `loadErr e failure err _err _ e2 ex errLoad dberr load_error DBError LOAD_ERR2 failed
  exception problem reason rejection thrown notFound conflict timedOut cancelled
  er exc errno aborted refusal crashed dberror dberrors dbexception dbexceptions dbfailure dbfailures
  bug caught cause fatal fault issue oops outage panic trouble warning problems
  badInput denied duplicate forbidden invalid missing noRow offline timeout DBTimeout`;
for (const name of failures.split(/\s+/)) check(withFirst(name));

// These only have the letters of such a word.
for (const name of ['res', 'event', 'referrer', 'defaults', 'debugInfo', 'note', 'text']) {
  check(withFirst(name, (pattern) => `«swapped:${pattern}»`));
}

// With type information too.
const inApp = `
  const «swapped:[rows, err]» = await toOrDefault(load()); done(err, rows);
  const «swapped:[, error]» = await to(save()); if (error) throw error;
  const «swapped:[, err]» = await dropIn(save()); return err ? 500 : 201;
  const «swapped:[, error]» = await to(save()); throw error;
  const «swapped:[, saveErr]» = await to(save()); if (saveErr) throw saveErr;
  const «skipped:[, error]» = await to(load()); show(error);
  «skipped:[, error]» = await to(load());
  const «skipped:[, rows]» = await to(load()); if (rows) show(rows);
  const «skipped:[, issue]» = await to(load()); if (issue) show(issue);
  const «skipped:[, response]» = await to(load()); if (!response.ok) throw response;
  const [, error] = await to(load(), { is: [] }); if (error) show(error);
`;
for (const program of lines(inApp)) app.check(program);

test('the message for swapped halves allows for a helper that gives the value first', (t) => {
  t.regex(
    app.messageOf('const [data, error] = await own(save()); done(error, data);'),
    /remove it from `modules`.* only for wrappers that give the error first/,
  );
});
