import test from 'ava';
import { RuleTester } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';

const marks = /«(\w+):(.*?)»/g;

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

/**
 * Tests one program, in JavaScript and with the TypeScript parser. Each report that it must get is
 * marked in it as `«messageId:the code»`.
 */
export function check(marked, { typescript, suggestions, languageOptions, ...more } = {}) {
  const unmark = (text) => text.replace(marks, '$2');
  const code = unmark(marked);
  const errors = [...marked.matchAll(marks)].map(({ 1: messageId, 2: text, index }) => {
    const start = unmark(marked.slice(0, index)).length;
    const end = start + text.length;
    return {
      messageId,
      column: start + 1,
      endColumn: end + 1,
      suggestions: suggestions === false ? [] : usualSuggestions(messageId, code, start, end),
    };
  });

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
