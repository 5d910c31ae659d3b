import test from 'ava';

// Each name is a promise to keep, so none may slip in or out.
const entries = {
  index:
    'background causedBy default ignore isAbort isBoom isBug isError isNetwork isSystem isTimeout rethrow strict summaryOf to',
  'await-to-js': 'default to',
  'eslint/index': 'default',
};

for (const [entry, names] of Object.entries(entries)) {
  test(`the exports of ${entry}`, async (t) => {
    t.is(
      Object.keys(await import(`../src/${entry}.js`))
        .sort()
        .join(' '),
      names,
    );
  });
}
