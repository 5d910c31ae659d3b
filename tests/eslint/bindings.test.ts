import { check, imported, lines } from '../helpers/rule-tester.js';

const forms = `
  import run from 'MODULE'; «discarded:run(p)»;
  import { to } from 'MODULE'; «discarded:to(p)»;
  import { to as run, default as other } from 'MODULE'; «discarded:run(p)»; «discarded:other(p)»;
  import * as all from 'MODULE'; «discarded:all.to(p)»; «discarded:all['default'](p)»;
  const run = require('MODULE'); «discarded:run(p)»; «discarded:run.to(p)»;
  const run = require('MODULE').default; «discarded:run(p)»;
  const { to, default: run } = require('MODULE'); «discarded:to(p)»; «discarded:run(p)»;
  «discarded:require('MODULE')(p)»;
`;
for (const module of ['await-bounce', 'await-bounce/await-to-js', 'await-to-js', 'uffbasse']) {
  for (const code of lines(forms)) check(code.replace('MODULE', module));
}

const followed = `
  import { 'to' as run } from 'await-bounce'; «discarded:run(p)»;
  import all from 'await-to-js'; «discarded:all.default(p)»; const { to } = all; «discarded:to(p)»;
  const { to } = await import('await-bounce'); «discarded:to(p)»;
  const { to: { sync } } = require(\`await-bounce\`); «discarded:sync(fn)»;
  let to; to = require('await-bounce'); «discarded:to(p)»;
  const run = require('await-bounce').create({}); «discarded:run(p)»;
  const require = createRequire(import.meta.url); «discarded:require('await-bounce')(p)»;
`;
const unrelated = `
  to(p);
  function to() {} to(p);
  import to from 'other'; to(p); to.sync(fn);
  import { background, rethrow as to } from 'await-bounce'; to(err); background(p);
  import * as all from 'await-bounce'; all(p); all.sync(fn); all.background(p); all[to](p);
  import plugin from 'await-bounce/eslint'; plugin(p);
  import to from './await-bounce'; to(p);
  const to = require('other'); to(p);
  const to = require(name); to(p); require()(p);
  const to = require(\`await-bounce\${suffix}\`); to(p);
  const to = load('await-bounce'); to(p);
  const to = await load('await-bounce'); to(p);
  const all = await import('await-bounce'); all(p);
  function run(require) { require('await-bounce')(createRequire(url)); }
  const { to } = import('await-bounce'); to(p);
  function run(require) { require('await-bounce')(p); }
  const require = mock(); require('await-bounce')(p);
  var a = b, b = a; a(p);
  let to; to(p);
  for (const to of list) to(p);
`;
for (const code of lines(followed + unrelated)) check(code);

const fromTo = `
  const run = to.create({}); «discarded:run(p)»; «discarded:run.sync(fn)»;
  export const run = to.create({}).create({}); function later() { «discarded:run(p)»; }
  function early() { «discarded:run(p)»; } const run = to;
  const { create, sync } = to; «discarded:sync(fn)»; «discarded:create({})(p)»;
  function run(to) { to(p); }
  function run(other) { other = to; other(p); }
  { const to = other; to(p); }
  let run = to; run = other; run(p);
  let run; run ||= to; run(p);
  const [run] = to; run(p);
  const run = to(p); run(p);
  gsap.to(p); to.isBug(err); to.sync.create({})(p);
`;
for (const code of lines(fromTo)) check(imported(code));

// `strict` loses an error like any `to`, but has none with `defaults`, and never looks like success.
const strictForms = `
  import { strict as run } from 'await-bounce';
  import * as all from 'await-bounce'; const run = all.strict;
  import all from 'await-bounce'; const run = all.strict;
  const { strict: run } = require('await-bounce');
  const run = require('await-bounce').strict.sync;
  const { strict: run } = await import('await-bounce');
  import { strict } from 'await-bounce'; const run = strict.create({ log }).create();
  import { strict } from 'await-bounce'; const { sync: run } = strict.create({ log });
`;
const strictUses = `await «discarded:run(p)»; await run(p, { defaults: null });
  const [err] = await run(p, { is: Conflict, rethrow: 'bug' }); if (err) stop();`.replace('\n', '');
for (const code of lines(strictForms)) check(`${code} ${strictUses}`);

const notStrict = `
  import { strict } from 'node:assert'; strict(p);
  import { strict } from 'await-bounce/await-to-js'; strict(p);
  import to from 'await-to-js'; to.strict(p);
`;
for (const code of lines(notStrict)) check(code);

const typescript = `
  import to = require('await-bounce'); «discarded:to(p)»;
  const to = require('await-bounce') as To; «discarded:to(p)»;
  import to = Other.to; to(p);
`;
for (const code of lines(typescript)) check(code, { typescript: true });

const app = `
  import { to } from '#app/to'; «discarded:to(p)»;
  import run, { connect } from '#app/to'; «discarded:run.sync(fn)»; connect();
  const run = require('#app/to'); «discarded:run(p)»;
  import { to } from '../lib/to.js'; «discarded:to(p)»;
  import { to } from '../lib/to'; «discarded:to(p)»;
  import { to } from '../lib/to/index.mjs'; «discarded:to(p)»;
  import { to } from '../lib/to/index'; «discarded:to(p)»;
  import { to } from './lib/to.js'; to(p);
  import { to } from '../lib/to.json'; to(p);
  import { to } from '../../await-to-js'; to(p);
  import { to } from 'a/../../lib/to'; to(p);
  import { attempt, to } from '../errors.js'; «discarded:attempt(p)»; to(p);
  const errors = require('../errors'); «discarded:errors.attempt(p)»; errors(p);
  import to from 'await-bounce'; «discarded:to(p)»;
`;
const modules = ['#app/to', './src/lib/to.ts', { from: 'src/errors', names: ['attempt'] }];
for (const code of lines(app))
  check(code, { filename: 'src/pages/home.js', options: [{ modules }] });

const autoImported = `
  «discarded:to(p)»; «discarded:to.sync(fn)»; other(p);
  const run = to.create({}); «discarded:run(p)»;
  function run(to) { to(p); }
  const to = route.to; to(p);
  import to from 'other'; to(p);
  gsap.to(p);
`;
for (const code of lines(autoImported)) {
  const options = [{ globals: ['to'] }];
  check(code, { options });
  check(code, { options, languageOptions: { globals: { to: 'readonly' } } });
}
