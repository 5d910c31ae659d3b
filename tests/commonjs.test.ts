import test from 'ava';
import dropIn from '../src/await-to-js.js';
import requiredDropIn from '../src/commonjs/await-to-js.js';
import requiredPlugin from '../src/commonjs/eslint.js';
import required from '../src/commonjs/index.js';
import plugin from '../src/eslint/index.js';
import * as api from '../src/index.js';

test('the CommonJS main entry is to, with every export on it', (t) => {
  t.is(required, api.to);
  for (const [name, value] of Object.entries(api)) t.is(required[name], value, name);
});

test('the CommonJS drop-in is to, marked as a module like await-to-js', (t) => {
  t.is(requiredDropIn, dropIn);
  t.deepEqual({ ...requiredDropIn }, { default: dropIn, to: dropIn });
  t.true(requiredDropIn.__esModule);
});

test('the CommonJS plugin is its own default', (t) => {
  t.true(requiredPlugin === plugin && requiredPlugin.default === plugin);
});
