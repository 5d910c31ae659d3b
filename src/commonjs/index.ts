// What `require('await-bounce')` gives: `to` itself, with every export as a property.

import * as api from '../index.js';

const to: api.To & typeof api = Object.assign(api.to, api);

export default to;
