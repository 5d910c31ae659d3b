import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.js';
import { root } from '../helpers/project.js';
import { check, inFunction, lines } from '../helpers/rule-tester.js';

// Each line follows `let [err, user] = await to(p)`.
const crashing = `
  if (err) console.log(err); return «onlyLogged:user».name;
  if (err) { console.error('no user', err.message); console.warn(\`at \${err.stack}\`); } show(«onlyLogged:user».id, user.name);
  if (err) this.logger.error(JSON.stringify(err), [, String(err)]); return «onlyLogged:user».name;
  if (err !== null) req.log.warn({ err }); const { name } = «onlyLogged:user»;
  if (err != undefined) log(err); for (const role of «onlyLogged:user») show(role);
  if (!!err) logger?.error('no user'); show(...«onlyLogged:user»);
  if (!err) count++; else console.log(err); «onlyLogged:user»();
  if (err === null) {} else console.log(err); «onlyLogged:user».seen = true;
  err && console.log(err); return «onlyLogged:user».name;
  if (err) console.log(err); step(); if (verbose) show(«onlyLogged:user».name);
  if (err) console.log(err); show(«onlyLogged:user».name); if (!user) return;
  if (err) console.log(err); return («onlyLogged:user» as User).name;
  show(«usedEarly:user».id); if (err) console.log(err); return user.name;
`;

const safe = `
  if (err) console.log(err); return user?.name;
  if (err) console.log(err); return user?.();
  if (err) console.log(err); return { ...user };
  if (err) console.log(err); return user;
  if (err) console.log(err); return (user ?? guest).name;
  if (err) console.log(err); else return user.name;
  if (!err) return user.name; else console.log(err);
  if (err) return console.log(err); return user.name;
  if (err) { console.log(err); return; } return user.name;
  if (err) { console.log(err); throw err; } return user.name;
  if (err) { console.log(err); user = guest; } return user.name;
  if (err) { console.log(err); failed = true; } if (!failed) return user.name;
  if (err) console.log(err); user ??= guest; return user.name;
  if (err) console.log(err); user = guest; return user.name;
  if (err) console.log(err); if (!user) return; return user.name;
  if (err) console.log(err); if (user) return user.name;
  if (err) console.log(err); return user && user.name;
  if (err) console.log(err); assert(user); return user.name;
  if (err) console.log(err); ensure(user); return user.name;
  if (err) console.log(err); if (err) return; return user.name;
  if (err) console.log(err); return err ? null : user.name;
  if (err) console.log(err); const need = () => { if (!user) throw new Error(); }; need(); return user.name;
  const ok = !err; if (err) console.log(err); if (ok) return user.name;
  if (err) fail(err); return user.name;
  if (err) ctx.throw(500, err); return user.name;
  if (err) { console.error(err); process.exit(1); } return user.name;
  if (err) logger.fatal(err); return user.name;
  if (err) this.error(err); return user.name;
  if (err) catalog.error(err); return user.name;
  if (err) console.log(rethrowUnlessKnown(err)); return user.name;
  if (err instanceof Slow) console.log(err); return user.name;
  if (err === slow) console.log(err); return user.name;
  if (err.code) console.log(err); return user.name;
  if (typeof err) console.log(err); return user.name;
  if (!err) console.log('fine'); return user.name;
  err || console.log('fine'); return user.name;
`;
for (const code of lines(crashing + safe)) {
  check(inFunction(`let [err, user] = await to(p); ${code}`), {
    typescript: code.includes(' as '),
  });
}

const programs = `
  const pair = await to(p); if (pair[0]) console.log(pair[0]); return «onlyLogged:pair»[1].name;
  const pair = await to(p); const [err, user] = pair; if (err) console.log(err); return «onlyLogged:user».name;
  const pair = await to(p); const [err, user = guest] = pair; if (err) console.log(err); return user.name;
  const pair = await to(p); const [err, user] = pair; if (err) console.log(err); need(() => user); return user.name;
  const [err, user = guest] = await to(p); if (err) console.log(err); return user.name;
  for (const id of ids) { const [err, user] = await to(id); if (err) console.log(err); show(«onlyLogged:user».name); }
  for (const id of ids) { const [err, user] = await to(id); if (err) { console.log(err); continue; } show(user.name); }
  let [err, user] = await to(p); if (err) console.log(err); [err, user] = await to(q); if (err) return; show(user.name);
  let [err, user] = await to(p); if (err) return; let other; [err, other] = await to(q, { is: 'any' }); if (err) console.log(err); show(user.name);
`;
for (const code of lines(programs)) check(inFunction(code));

test('the program that CONTRIBUTING.md walks through gets the report that it names', (t) => {
  const [, code] = /```js\n([^]*?)```/.exec(readFileSync(join(root, 'CONTRIBUTING.md'), 'utf8'));
  t.like(new Linter().verify(code, [plugin.configs.recommended]), [
    { line: 5, messageId: 'onlyLogged' },
    undefined,
  ]);
});
