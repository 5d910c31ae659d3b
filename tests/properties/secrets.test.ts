import assert from 'node:assert/strict';
import { inspect, types } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import to, { summaryOf } from '../../src/index.js';
import { innerKeys, valueKeys } from '../../src/logging/keys.js';
import { errWith, through } from '../helpers/context.js';
import { captureConsole, throwing } from '../helpers/failures.js';
import { linesOf } from '../helpers/loggers.js';
import { context, make, recipe, runs } from './arbitraries.js';

const secret = 's3cret';
const known = [...valueKeys, ...innerKeys];
const otherKey = fc.oneof(
  fc.constantFrom(
    'config',
    'request',
    'headers',
    'token',
    'sql',
    '__proto__',
    'constructor',
    'omitted',
  ),
  fc.constantFrom(Symbol('options')),
  fc.string().filter((key) => !known.includes(key)),
);

const holders = {
  object: () => ({}),
  Error: () => new Error('failed'),
  subclass: () => new (class ApiError extends TypeError {})('failed'),
  instance: () => new (class Reply {})(),
  toJSON: () => Object.assign(new Error('failed'), { toJSON: () => secret }),
  inspect: () => ({ [inspect.custom]: () => secret }),
};
const step = (key) =>
  fc.record({
    key,
    holder: fc.constantFrom(...Object.keys(holders)),
    as: fc.constantFrom('field', 'getter', 'hidden', 'item', 'frozen'),
  });
const anySteps = fc.array(
  step(fc.oneof(fc.constantFrom(...innerKeys), fc.constantFrom(...known))),
  { maxLength: 4 },
);

function around(value, { key, holder, as }) {
  const field = as === 'getter' ? { get: () => value } : { value: as === 'item' ? [value] : value };
  const made = Object.defineProperty(holders[holder](), key, {
    ...field,
    enumerable: as !== 'hidden',
  });
  return as === 'frozen' ? Object.freeze(made) : made;
}

test.serial('a secret under any other key, at any depth, reaches no line', async (t) => {
  const calls = captureConsole(t);
  const below = anySteps.map((steps) =>
    steps.filter(({ key }) => !/^(name|message|stack)$/.test(key)),
  );
  const property = fc.asyncProperty(
    below,
    step(otherKey),
    anySteps,
    fc.boolean(),
    async (inner, other, outer, hasContext) => {
      const reason = [...inner, other, ...outer].reduce(around, secret);
      const errorExt = hasContext ? { id: 7 } : undefined;
      await to(throwing(reason), { is: [], errorExt });
      const printed = inspect(calls.splice(0), { depth: Infinity });
      for (const line of [printed, ...(await linesOf(through(reason, errorExt)))]) {
        assert.match(line, /Error|\[cut]/);
        assert.doesNotMatch(line, new RegExp(secret));
      }
    },
  );
  await t.notThrowsAsync(fc.assert(property, runs));
});

test('any value, with any context, has a summary that JSON can hold', (t) => {
  const property = fc.property(recipe, context, (recipe, errorExt) => {
    for (const summary of [summaryOf(make(recipe)), summaryOf(errWith(make(recipe), errorExt))]) {
      const { name, message, stack } = JSON.parse(JSON.stringify(summary));
      assert(types.isNativeError(summary));
      assert([name, message, stack].every((text) => typeof text === 'string'));
    }
  });
  t.notThrows(() => fc.assert(property, runs));
});

const text = fc
  .tuple(fc.constantFrom('x', '\n', '\0', '語', 'a\n'), fc.constantFrom(0, 5, 40, 300, 5000))
  .map(([piece, count]) => piece.repeat(count));
const layer = fc.record({
  message: text,
  stack: text,
  key: fc.constantFrom('errors', 'errors', 'errors', 'cause', 'error', 'data'),
  width: fc.constantFrom(1, 2, 3, 60),
});

test('however errors are nested, no line reaches 30 kB', async (t) => {
  const property = fc.asyncProperty(
    fc.array(layer, { maxLength: 9, size: 'max' }),
    async (layers) => {
      const reason = layers.reduce(
        (inner, { message, stack, key, width }) =>
          Object.assign(new Error(message), {
            stack,
            [key]: key === 'errors' ? Array(width).fill(inner) : inner,
          }),
        new Error('root'),
      );
      // NestJS prints five levels, in colour.
      const deep = inspect(summaryOf(reason), { depth: 5, colors: true });
      for (const line of [deep, ...(await linesOf(through(reason)))]) {
        assert(Buffer.byteLength(line) < 30_000, `${Buffer.byteLength(line)} bytes`);
      }
    },
  );
  await t.notThrowsAsync(fc.assert(property, runs));
});
