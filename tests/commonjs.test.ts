import test from 'ava';
import required from '../src/commonjs/index.js';
import * as api from '../src/index.js';

test('the CommonJS main entry is to, with every export on it', (t) => {
  t.is(required, api.to);
  for (const [name, value] of Object.entries(api)) t.is(required[name], value, name);
});
