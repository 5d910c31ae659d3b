import { createRequire } from 'node:module';
import test from 'ava';
import Bounce from '@hapi/bounce';
import dropIn from '../src/await-to-js.js';
import * as portable from '../src/bounce/portable.js';
import requiredDropIn from '../src/commonjs/await-to-js.js';
import requiredPlugin from '../src/commonjs/eslint.js';
import required from '../src/commonjs/index.js';
import plugin from '../src/eslint/index.js';
import * as api from '../src/index.js';
import { throwing } from './helpers/failures.js';

test('the CommonJS main entry is to, with every export on it', (t) => {
  t.is(required, api.to);
  for (const [name, value] of Object.entries(api)) t.is(required[name], value, name);
  t.true(required.__esModule);
  t.false(Object.keys(required).includes('__esModule'));
});

test('the CommonJS drop-in is to, marked as a module like await-to-js', (t) => {
  t.is(requiredDropIn, dropIn);
  t.deepEqual({ ...requiredDropIn }, { default: dropIn, to: dropIn });
  t.true(requiredDropIn.__esModule);
});

test('the CommonJS plugin is its own default', (t) => {
  t.true(requiredPlugin === plugin && requiredPlugin.default === plugin);
});

test("the CommonJS build does without Bounce only where esbuild's require refuses it", async (t) => {
  const loadWith = async (require, turn) => {
    globalThis.require = require;
    return (await import(`../src/commonjs/bounce.js?${turn}`)).default;
  };
  t.teardown(() => delete globalThis.require);
  t.is(await loadWith(createRequire(import.meta.url), 1), Bounce);

  const refusal = new Error('Dynamic require of "assert" is not supported');
  t.is(await loadWith(throwing(refusal), 2), portable);

  const missing = new Error("Cannot find module '@hapi/bounce'");
  await t.throwsAsync(loadWith(throwing(missing), 3), { is: missing });
});
