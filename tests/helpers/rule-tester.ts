import test from 'ava';
import { RuleTester } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';
import { marksIn, unmarked } from './marks.js';

/** The edit that a report suggests, unless the test says otherwise. */
function usualSuggestions(messageId, code, start, end) {
  const [before, call, after] = [code.slice(0, start), code.slice(start, end), code.slice(end)];
  if (messageId === 'missingAwait') {
    return [{ messageId: 'addAwait', output: `${before}await ${call}${after}` }];
  }
  if (messageId === 'innerAwait' && before.endsWith('to(')) {
    return [{ messageId: 'removeAwait', output: before + call.slice('await '.length) + after }];
  }
  // Their edits depend on the code around the call, and are tested in suggestions.test.ts.
  return /discarded|indexedPromise/.test(messageId) ? 1 : [];
}

/** Tests one marked program, in JavaScript and with the TypeScript parser. */
export function check(marked, { typescript, suggestions, languageOptions, ...more } = {}) {
  const code = unmarked(marked);
  const errors = marksIn(marked).map(({ messageId, start, end }) => ({
    messageId,
    column: start + 1,
    endColumn: end + 1,
    suggestions: suggestions === false ? [] : usualSuggestions(messageId, code, start, end),
  }));

  test(`${marked} ${JSON.stringify({ ...languageOptions, ...more })}`, (t) => {
    for (const parser of typescript ? [{ parser: ts.parser }] : [{}, { parser: ts.parser }]) {
      const tester = new RuleTester({ languageOptions: { ...parser, ...languageOptions } });
      const cases = errors.length
        ? { valid: [], invalid: [{ code, errors, ...more }] }
        : { valid: [{ code, ...more }], invalid: [] };
      t.notThrows(() => tester.run('check-error', plugin.rules['check-error'], cases));
    }
  });
}

/** Each line of a table is a case. */
export { lines } from './lines.js';

export const imported = (code) => `import to from 'await-bounce'; ${code}`;
export const inFunction = (code) => imported(`async function run() { ${code} }`);
