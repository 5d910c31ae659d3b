// Random functions around a call of `to`, and a way to run one in every way that it can go.

import fc from 'fast-check';

/** Each `<name>` is filled in with one of that name's choices. */
const grammar = {
  program: [
    '<call> <check> <use>',
    '<call> <statement> <use>',
    '<call> <check> <statement> <statement>',
    'while (maybe()) { <call> <check> <statement> }',
  ],
  call: [
    'let [err, user] = await to(load);',
    'let [err, user] = await to(load);',
    'let [err, user = guest] = await to(load);',
    'let err, user; [err, user] = to.sync(load);',
    'const outcome = await to(load); let [err, user] = outcome;',
    'let [[err, user]] = await Promise.all([to(load)]);',
  ],
  check: [
    'if (<condition>) { <action> }',
    'if (<condition>) { <log> }',
    'if (err) { <log> }',
    'if (<condition>) { <action> } else { <action> }',
    '(<condition>) && console.error(err);',
    'if (err) { <log> } else loaded = true; if (!loaded) return;',
  ],
  condition: [
    'err',
    '!err',
    'err != null',
    'err === null',
    'err && maybe()',
    'err || !user',
    'err?.retry',
    'user',
    '!user',
    'user?.name',
    'user === undefined',
    'isUser(user)',
    'maybe()',
  ],
  action: ['<log>', '<log>', '<exit>', '<use>', '<log> <exit>'],
  log: ['console.error(err);', 'console.log(String(err), user);', 'log(err?.stack || err);'],
  exit: ['return;', 'throw err;', 'abort(err);', 'user = guest;', 'user ??= guest;'],
  use: [
    'greet(user.name);',
    'greet(user.name);',
    'greet(user);',
    'greet(user?.name);',
    'greet(user && user.name);',
    'greet((user ?? guest).name);',
    'greet(err ? null : user.name);',
    'greet(err, user.name);',
    'greet(Object.entries(user));',
    'for (const role of user.roles) greet(role);',
    '{ const { name } = user; greet(name); }',
    'ensure(user);',
    'user.roles.forEach((role) => greet(role, user.name));',
    'user.roles.forEach((role) => greet(role, user));',
    'await now(() => { user = guest; });',
    'await now(() => ensure(user));',
  ],
  statement: [
    '<check>',
    '<use>',
    '<use>',
    'while (maybe()) { <statement> }',
    'try { <statement> } finally { <log> }',
    'try { <use> } catch { <action> }',
    'try { <use> } catch (bug) { log(bug); throw bug; }',
    'if (maybe()) { [err, user] = await to(load); <check> }',
  ],
};

const fill = (text, next) =>
  text.replace(/<(\w+)>/g, (_, name) => fill(grammar[name][next() % grammar[name].length], next));

/** The bodies of up to `count` different async functions. */
export function randomBodies(count, seed) {
  const streams = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: count });
  return [...new Set(streams.map((stream) => fill('<program>', () => stream.next().value)))];
}

const AsyncFunction = (async () => {}).constructor;
const guest = { name: 'guest', roles: ['reader'] };

function abort() {
  throw new Error('stopped');
}

/** What a program can call. `maybe` decides its open questions, such as whether `load` fails. */
const globalsWith = (maybe) => ({
  maybe,
  load: () => (maybe() ? abort() : guest),
  guest,
  loaded: false,
  abort,
  ensure: (user) => user ?? abort(),
  isUser: (user) => user === guest,
  now: (callback) => callback(),
  greet() {},
  log() {},
  console: { error() {}, log() {} },
});

/** Runs a body once for each way to answer its first ten `maybe`s, and yields what each run threw. */
export async function* runEveryWay(body, more) {
  const run = new AsyncFunction(...Object.keys({ ...globalsWith(), ...more }), body);
  const plans = [[]];
  for (const plan of plans) {
    const answers = [];
    function maybe() {
      const isOpen = answers.length >= plan.length && answers.length < 10;
      if (isOpen) plans.push([...answers, true]);
      answers.push(plan[answers.length] ?? false);
      return answers.at(-1);
    }
    yield await run(...Object.values({ ...globalsWith(maybe), ...more })).then(
      () => undefined,
      (thrown) => thrown,
    );
  }
}
