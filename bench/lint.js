import { equal } from 'node:assert/strict';
import { Linter } from 'eslint';
import plugin from 'await-bounce/eslint';

const repeat = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const declare = (n) => `const [err${n}, row${n}] = await to(load(${n}));`;
const check = (n) => `if (err${n}) throw err${n}; show(row${n});`;

/** Bodies of one function with that many calls. Only in the last three is each call at fault. */
export const bodies = {
  'a variable for each call': (count) => repeat(count, (n) => declare(n) + check(n)),
  'one variable for all': (count) =>
    `let err, row; ${repeat(count, (n) => `if (on${n}) { [err, row] = await to(load(${n})); ${check('')} }`)}`,
  'all checks at the end': (count) => repeat(count, declare) + repeat(count, check),
  'whole tuples in a loop': (count) =>
    `while (busy) { ${repeat(count, (n) => `const pair${n} = await to(load(${n})); const [err${n}, row${n}] = pair${n}; ${check(n)}`)} }`,
  'a report for each call': (count) =>
    repeat(count, (n) => `${declare(n)} show(row${n}); ${check(n)}`),
  'a report after each log': (count) =>
    repeat(count, (n) => `${declare(n)} if (err${n}) console.log(err${n}); show(row${n}.id);`),
  'a report for each skip to one variable': (count) =>
    `let error; ${repeat(count, (n) => `[, error] = await to(load(${n})); show(error);`)}`,
};

/** The best milliseconds that ESLint takes for such a function, without the rule and with it. */
export function lintCalls(body, count, rounds) {
  const code = `import to from 'await-bounce'; async function run() { ${bodies[body](count)} }`;
  const best = { without: Infinity, with: Infinity };
  for (let round = 0; round < rounds; round++) {
    for (const [key, config] of Object.entries({ without: {}, with: plugin.configs.recommended })) {
      const start = performance.now();
      const reports = new Linter().verify(code, [config]);
      best[key] = Math.min(best[key], performance.now() - start);
      equal(reports.length, key === 'with' && body.includes('report') ? count : 0);
    }
  }
  return best;
}
