// What `require('await-bounce')` gives: `to` itself, with every export as a property.

import * as api from '../index.js';

type Exports = typeof api;

// An interface, because `import * as` can't see the members of an intersection type.
interface Entry extends api.To, Exports {}

const to = Object.assign(api.to, api) as Entry;

// Without this mark, a compiled `import` gets a copy of the exports, on which `jest.spyOn` fails.
// It is writable, because a factory of `jest.mock` may assign it again.
Object.defineProperty(to, '__esModule', { value: true, writable: true, configurable: true });

export default to;
