// What `require('await-bounce/eslint')` gives: the plugin, which is also its `default`.

import plugin from '../eslint/index.js';

const entry: typeof plugin & { default: typeof plugin } = Object.assign(plugin, {
  default: plugin,
});

export default entry;
