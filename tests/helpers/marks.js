// A report that a program must get is marked in it as `«messageId:the code»`. One that it gets only
// with type information, or only without, is `«typed messageId:…»` or `«untyped messageId:…»`.

const marks = /«(?:(typed|untyped) )?(\w+):(.*?)»/g;

export const unmarked = (marked) => marked.replace(marks, '$3');

/** The reports of a marked program, with their places in the unmarked one. */
export const marksIn = (marked, mode = 'untyped') =>
  [...marked.matchAll(marks)]
    .filter(([, only = mode]) => only === mode)
    .map(({ 2: messageId, 3: text, index }) => {
      const start = unmarked(marked.slice(0, index)).length;
      return { messageId, text, start, end: start + text.length };
    });

/** A marked line as the body of a function in a module. */
export const moduleOf = (marked, header = '') =>
  `import to from 'await-bounce'; ${header}\nexport async function run() { ${unmarked(marked)} }`;

/** Asserts that `lint` gives a marked line its reports, and no others. */
export function assertMarks(t, marked, { lint, mode, header }) {
  const code = moduleOf(marked, header);
  const reports = lint(code).map(({ messageId, message, line, column, endColumn }) =>
    messageId ? [messageId, code.split('\n')[line - 1].slice(column - 1, endColumn - 1)] : message,
  );
  const expected = marksIn(marked, mode).map(({ messageId, text }) => [messageId, text]);
  t.deepEqual(reports, expected, marked);
}
