// Each contender loads only itself, and gives `wrap(promise, …)` and `read(result)`. `read` turns a
// result into a number: the value, or -1 for an error. Tuples are destructured, as users do it.

import { createRequire } from 'node:module';

const tuple = ([err, value]) => (err ? -1 : value);
const onValue = (value) => [null, value];
const onFailure = (err) => [err, undefined];

export const contenders = {
  to: async () => ({ wrap: (await import('await-bounce')).to, read: tuple }),
  strict: async () => ({ wrap: (await import('await-bounce')).strict, read: tuple }),
  instance: async () => ({
    wrap: (await import('await-bounce')).to.create({ defaults: 0, log: null }),
    read: tuple,
  }),
  'drop-in': async () => ({ wrap: (await import('await-bounce/await-to-js')).to, read: tuple }),
  'await-to-js': async () => ({ wrap: (await import('await-to-js')).default.to, read: tuple }),
  uffbasse: async () => ({ wrap: (await import('uffbasse')).default, read: tuple }),
  async 'es-toolkit'() {
    const { attemptAsync } = await import('es-toolkit/util');
    return { wrap: (promise) => attemptAsync(() => promise), read: tuple };
  },
  try: async () => ({
    wrap: (await import('try')).t,
    read: (result) => (result.ok ? result.value : -1),
  }),
  async neverthrow() {
    const { ResultAsync } = await import('neverthrow');
    const same = (err) => err;
    return {
      wrap: (promise) => ResultAsync.fromPromise(promise, same),
      read: (result) => (result.isOk() ? result.value : -1),
    };
  },
  'bare then': async () => ({ wrap: (promise) => promise.then(onValue, onFailure), read: tuple }),
  // It has a timing loop of its own, which holds the `catch` and needs no `read`.
  'bare try/catch': async () => ({ wrap: (promise) => promise }),
};

const exportsOf = (load) => async () => ({ wrap: await load(), read: tuple });

/** For features.js, in which `wrap` is all that a build exports. */
export const builds = {
  ESM: exportsOf(() => import('await-bounce')),
  CommonJS: exportsOf(() => createRequire(import.meta.url)('await-bounce')),
  portable: exportsOf(() => import('../dist/portable.js')),
};

/** The peers that only one feature or another has. */
export const otherPeers = {
  Bounce: exportsOf(async () => (await import('@hapi/bounce')).default),
  'es-toolkit, sync': exportsOf(async () => (await import('es-toolkit/util')).attempt),
  "pino's serialiser": exportsOf(async () => (await import('pino')).default.stdSerializers.err),
};
