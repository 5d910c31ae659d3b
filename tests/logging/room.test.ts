import test from 'ava';
import { summaryOf } from '../../src/index.js';
import { through } from '../helpers/context.js';
import { errorWith, withThrowingGetter } from '../helpers/failures.js';
import { linesOf } from '../helpers/loggers.js';

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const keys = (length, make) =>
  Object.fromEntries(many(length, (index) => [`k${index}`, make(index)]));
const chain = (length, make) =>
  many(length, () => make).reduce((inner) => make(inner), new Error('root'));

function cyclic() {
  const inner = new Error('inner');
  return (inner.cause = new Error('outer', { cause: inner }));
}
const endless = () => new Proxy({}, { get: (_, key) => (key === 'code' ? 1 : endless()) });
const shared = new Error('one of many');

/** Each gives a reason, and maybe some context. */
const huge = {
  ...Object.fromEntries(
    ['x', '\0', '語', '\n', '"', '😀', '\n    at x (x.js:1:1)'].map((text) => [
      `megabytes of ${JSON.stringify(text)}`,
      () => [Object.assign(new Error(text.repeat(1e6)), { title: text.repeat(1e6) }), {}],
    ]),
  ),
  '100,000 errors': () => [new AggregateError(many(1e5, () => shared)), {}],
  'lists of lists': () => [
    chain(
      9,
      (inner) =>
        new AggregateError(
          many(50, () => inner),
          'x'.repeat(900),
        ),
    ),
  ],
  'lists of errors with no stack': () =>
    [
      chain(9, (inner) => Object.assign(new AggregateError(many(50, () => inner)), { stack: '' })),
    ].map((inner) => new Error('outer', { cause: inner })),
  '1,000 causes': () => [chain(1000, (cause) => new Error('x'.repeat(900), { cause }))],
  '100,000 other keys': () => [errorWith(keys(1e5, () => 1))],
  'a cycle': () => [cyclic()],
  'endless objects': () => [errorWith({ response: endless() })],
  'a getter that throws': () => [withThrowingGetter(new Error(), 'code')],
  'a message that throws': () => [
    withThrowingGetter(errorWith({ stack: shared.stack }), 'message'),
  ],
  'a getter that throws inside': () => [errorWith({ data: withThrowingGetter({}, 'errors') })],
  'a list of numbers as context': () => [new Error(), { rows: many(1e5, () => -Math.PI * 1e-100) }],
  'a list of lists as context': () => [
    new Error(),
    { rows: many(1e5, () => [[], {}, new Date()]) },
  ],
  'a long key as context': () => [new Error(), { ['k'.repeat(1e6)]: Buffer.alloc(1e6) }],
};

for (const [name, make] of Object.entries(huge)) {
  test(`${name}: each line is under 30 kB, has the frames, and says that it was cut`, async (t) => {
    const [reason, context] = make();
    const lines = await linesOf(through(reason, context && { job: 'pay', ...context }));
    for (const line of lines) {
      t.true(Buffer.byteLength(line) < 30_000, `${Buffer.byteLength(line)} bytes`);
      t.regex(line, /room\.test\.ts:\d+/);
      t.regex(line, /\bcut"?: ?true/);
      if (context) t.regex(line, /job"?: ?["']pay/);
    }
  });
}

test('a huge list or context leaves room for what follows', (t) => {
  const errors = many(1e4, () => shared);
  const summary = summaryOf(errorWith({ errors, response: { status: 502 }, config: 1 }));
  t.like(summary, { response: { status: 502 }, omitted: ['config'] });
  t.deepEqual([summary.errors[0].stack, summary.errors.at(-1)], [shared.stack, '[cut]']);
});

test('the fifth cause still has its message and code', (t) => {
  const root = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
  const reason = many(5, String).reduce((cause) => new Error('no user', { cause }), root);
  t.like(summaryOf(reason).cause.cause.cause.cause.cause, {
    message: root.message,
    code: root.code,
  });
});

test('an object that is there twice is no cycle', (t) => {
  const inner = { code: 1 };
  t.like(summaryOf(errorWith({ parent: inner, data: inner })), {
    parent: inner,
    data: inner,
    cut: undefined,
  });
});

test('no cut leaves part of a secret unmasked', (t) => {
  for (let length = 2900; length < 3100; length++) {
    const { message, stack } = summaryOf(new Error(`${'x'.repeat(length)} http://app:s3cret@host`));
    t.notRegex(message + stack, /app:/);
  }
});

test('no cut leaves half the name of a package, which Node 20 cannot print in colour', (t) => {
  const frame =
    '\n    at get (/app/node_modules/.pnpm/db@1.0.0/node_modules/@shop/db/index.js:1:2)';
  for (let length = 0; length < 200; length++) {
    const { stack } = summaryOf(errorWith({ stack: 'x'.repeat(length * 4) + frame.repeat(100) }));
    t.regex(stack, /\[cut]$/);
    t.notRegex(stack, /node_modules\/(@[^/]*\/)?[^/]*$/);
  }
});
