import { inherits } from 'node:util';
import test from 'ava';
import Boom from '@hapi/boom';
import Bounce from '@hapi/bounce';
import to from '../../src/index.js';
import { errorWith, foreign, oddReasons, throwing } from '../helpers/failures.js';
import { matches } from '../helpers/matches.js';

class NotFound extends Error {}
class Gone extends NotFound {}
class Plain {}
const Frozen = Object.freeze(class {});
function OldStyle() {
  throw new Error('called as a predicate');
}
inherits(OldStyle, Error);
function SharesPrototype() {
  throw new Error('called as a predicate');
}
SharesPrototype.prototype = Error.prototype;
function WithMethod() {
  throw new Error('called as a predicate');
}
WithMethod.prototype.describe = () => {};
function WithParent() {
  throw new Error('called as a predicate');
}
inherits(WithParent, Plain);
const Doubled = Object.assign(function () {}, { _isMockFunction: true });
inherits(Doubled, NotFound);
const branded = Object.defineProperty(throwing('called'), Symbol.hasInstance, {
  value: (reason) => reason.brand,
});
const Impostor = class TypeError extends Error {};
const key = Symbol('key');
const date = new Date(0);

// The rule, a reason that matches it, and reasons that don't.
const table = {
  'a class': [NotFound, new Gone(), new Error(), { name: 'NotFound' }],
  'a class that is no Error': [Plain, new Plain(), {}],
  'a frozen class': [Frozen, new Frozen(), {}],
  'a proxied class': [new Proxy(NotFound, {}), new Gone(), foreign('new Error()')],
  'a built-in class': [Response, new Response(), new Error()],
  'a built-in that can be called': [Date, date, new Error()],
  'an old-style constructor': [OldStyle, Object.create(OldStyle.prototype), new Error()],
  'one that shares Error.prototype': [SharesPrototype, new Error(), {}],
  'a function whose prototype has a member': [WithMethod, Object.create(WithMethod.prototype), {}],
  'a function whose prototype has a parent': [
    WithParent,
    Object.create(WithParent.prototype),
    new Plain(),
  ],
  'a function with its own instanceof': [branded, { brand: true }, {}, null],
  'a test double of an error class': [Doubled, new Doubled(), new Error()],
  'Boolean, which is a predicate': [Boolean, new Error(), 0, undefined],
  'a test double of a predicate': [
    Object.assign(
      function (reason) {
        return reason === 1;
      },
      { toString: () => 'double', prototype: Object.create(function () {}.prototype) },
    ),
    1,
    2,
  ],
  'a bound predicate': [Object.is.bind(null, 1), 1, 2],
  "another realm's function predicate": [
    foreign('(function (reason) { return reason === 1; })'),
    1,
    2,
  ],
  'a class with its own instanceof': [Boom.Boom, Boom.badRequest(), new Error()],
  'a built-in error class, across realms': [
    TypeError,
    foreign('new (class Mine extends TypeError { name = "Mine" })'),
    foreign('new RangeError()'),
    foreign('Object.assign(new Error(), { name: "TypeError" })'),
    foreign('new (class TypeError extends Error {})'),
    foreign('({ constructor: TypeError })'),
    new Impostor(),
  ],
  'Error, across realms': [Error, foreign('new URIError()'), foreign('({})')],
  "another realm's error class": [foreign('RangeError'), new RangeError(), new Error()],
  'a class named like a built-in': [Impostor, new Impostor(), foreign('new TypeError()')],
  'an arrow predicate': [(reason) => reason.length, 'truthy', ''],
  'a function predicate': [
    function (reason) {
      return reason === 1;
    },
    1,
    2,
  ],
  'a frozen function predicate': [
    Object.freeze(function classify(reason) {
      return reason === 1;
    }),
    1,
    2,
  ],
  'a built-in predicate': [Array.isArray, [], {}],
  'Bounce.isBoom': [Bounce.isBoom, Boom.notFound(), new Error()],
  'an object, with every key': [
    { a: 1, b: 2 },
    errorWith({ a: 1, b: 2, c: 3 }),
    errorWith({ a: 1 }),
    errorWith({ a: 1, b: '2' }),
  ],
  'an inherited key': [{ name: 'AbortError' }, AbortSignal.abort().reason, new Error()],
  'a key that is undefined': [{ a: undefined }, { a: undefined }, {}, { a: null }],
  'a symbol key': [{ [key]: 1 }, { [key]: 1 }, {}],
  'a nested object': [
    { output: { statusCode: 404 } },
    Boom.notFound(),
    Boom.badRequest(),
    { output: null },
  ],
  'an array, item by item': [
    { list: [1, { a: 1 }] },
    { list: [1, { a: 1, b: 2 }] },
    { list: [1] },
    { list: [1, { a: 1 }, 3] },
    { list: [{ a: 1 }, 1] },
    { list: { 0: 1, 1: { a: 1 }, length: 2 } },
  ],
  'a RegExp': [{ code: /^4/ }, { code: '404' }, { code: '504' }, { code: 404 }],
  "another realm's object and RegExp": [foreign('({ code: /^4/ })'), { code: '404' }, {}],
  'an object with no prototype': [Object.assign(Object.create(null), { a: 1 }), { a: 1 }, {}],
  'anything else, by identity': [
    { date, n: NaN, type: Plain },
    { date, n: NaN, type: Plain },
    { date: new Date(0), n: NaN, type: Plain },
    { date, n: NaN, type: new Plain() },
  ],
  'an object, and primitives': [{ length: 1 }, ['a'], 'a'],
  'an empty object': [{}, () => {}, 'text', null, 1],
  'a list': [['abort', NotFound, { a: 1 }], { a: 1 }, new Error()],
};

for (const [name, [rule, yes, ...others]] of Object.entries(table)) {
  test(name, (t) => {
    t.true(matches(rule, yes));
    for (const no of others) t.false(matches(rule, no));
  });
}

test('an empty list matches nothing', (t) => {
  t.false(matches([], new TypeError()));
});

test('changing a rule while the operation runs changes nothing', async (t) => {
  const is = [{ cause: { codes: ['A'] } }];
  const pending = to(Promise.reject(errorWith({ cause: { codes: ['A'] } })), { is, log: null });
  is[0].cause.codes[0] = 'B';
  is.length = 0;
  t.truthy((await pending)[0]);
});

test('__proto__ in an object rule is a key like any other', (t) => {
  const parsed = () => JSON.parse('{ "__proto__": { "admin": true } }');
  t.deepEqual([matches(parsed(), parsed()), matches(parsed(), {})], [true, false]);
});

test('in an object rule, a list is not "any of" and a function is not called', (t) => {
  t.false(matches({ code: ['A', 'B'] }, errorWith({ code: 'A' })));
  t.false(matches({ status: () => true }, errorWith({ status: 500 })));
});

test('a RegExp with the g flag matches every time', (t) => {
  const app = to.create({ is: { message: /fail/g }, log: null });
  for (let i = 0; i < 3; i++) t.truthy(app.sync(throwing(new Error('failed')))[0]);
});

test('a predicate gets the reason as it was thrown, and nothing else', (t) => {
  const seen = [];
  function is(...args) {
    seen.push([this, ...args]);
  }
  to.sync(throwing('text'), { is: [is], rethrow: is, log: null, errorExt: { id: 1 } });
  t.deepEqual(seen, [
    [undefined, 'text'],
    [undefined, 'text'],
  ]);
});

test('no reason makes a name, a class or an object throw', (t) => {
  const rules = ['system', 'boom', 'network', 'bug', 'abort', 'timeout', TypeError, { code: 1 }];
  for (const [name, reason] of oddReasons()) {
    t.false(matches(rules, reason), name);
    t.true(matches([...rules, 'any'], reason), name);
  }
});

test('a list of holes in an object rule asks only for that length', (t) => {
  const fits = (...errors) => matches({ errors: Array(2) }, new AggregateError(errors));
  t.deepEqual([fits(), fits(1), fits(1, 2), fits(1, 2, 3)], [false, false, true, false]);
});
