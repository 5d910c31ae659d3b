// What `require('await-bounce/await-to-js')` gives: `to` itself, which is also its `to` and `default`.

import * as api from '../await-to-js.js';

type To = typeof api.to;

// An interface, because `import * as` can't see the members of an intersection type.
interface Entry extends To {
  to: To;
  default: To;
}

const to: Entry = Object.assign(api.to, api);

// await-to-js has this mark. Without it, a compiled `import` would not see `jest.spyOn(…, 'default')`.
// It is writable, because a factory of `jest.mock` may assign it again.
Object.defineProperty(to, '__esModule', { value: true, writable: true, configurable: true });

export default to;
