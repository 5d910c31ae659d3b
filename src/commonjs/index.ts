// What `require('await-bounce')` gives: `to` itself, with every export as a property.

import * as api from '../index.js';

type Exports = typeof api;

// Not an intersection, whose members the compiler hides from `import * as`.
interface Entry extends api.To, Exports {}

const to = Object.assign(api.to, api) as Entry;

export default to;
