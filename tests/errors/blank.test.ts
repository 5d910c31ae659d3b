import test from 'ava';
import { errWith } from '../helpers/context.js';

/** Runs the rest of a serial test with another `Error.stackTraceLimit`, or with none. */
function withLimit(t, field) {
  const before = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  t.teardown(() => Object.defineProperty(Error, 'stackTraceLimit', before));
  delete Error.stackTraceLimit;
  if (field) Object.defineProperty(Error, 'stackTraceLimit', field);
}

const limits = {
  "the app's own": { value: 25, writable: true, enumerable: true, configurable: true },
  zero: { value: 0, writable: true, enumerable: true, configurable: true },
  'read-only': { value: 25, writable: false, enumerable: true, configurable: true },
  missing: undefined,
};

for (const [name, field] of Object.entries(limits)) {
  test.serial(`a copy leaves a limit as it is that is ${name}`, (t) => {
    const reason = new Error('cold');
    withLimit(t, field);
    const copy = errWith(reason, { id: 7 });
    t.deepEqual([copy.id, copy.stack, copy.cause], [7, reason.stack, undefined]);
    t.deepEqual(Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit'), field);
  });
}

test.serial('no stack is captured or formatted for a copy', (t) => {
  const { prepareStackTrace } = Error;
  t.teardown(() => (Error.prepareStackTrace = prepareStackTrace));
  const formatted = [];
  Error.prepareStackTrace = (err) => formatted.push(err.message) && 'frames';
  t.is(errWith(new Error('cold'), { id: 7 }).stack, 'frames');
  t.deepEqual(formatted, ['cold']);
});

function withoutOwnStacks(t) {
  const Native = Error;
  t.teardown(() => (globalThis.Error = Native));
  globalThis.Error = new Proxy(Native, {
    construct(_target, args) {
      const err = new Native(...args);
      delete err.stack;
      return err;
    },
  });
}

test.serial('where stack is no field of a new error, as in Firefox, a copy still hides it', (t) => {
  const reason = new Error('cold');
  withoutOwnStacks(t);
  const copy = errWith(reason, { id: 7 });
  t.deepEqual([copy.stack, Object.keys(copy)], [reason.stack, ['id']]);
});

test.serial('on such an engine, the stack of a new error is left alone', async (t) => {
  withoutOwnStacks(t);
  // The engine is looked at when the module loads.
  const { newError, startStackAt } = await import('../../src/errors/stack.js?firefox');
  const made = newError();
  startStackAt(made, startStackAt);
  t.false(Object.hasOwn(made, 'stack'));
});
