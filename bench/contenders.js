// Each contender loads only itself, and gives `wrap(promise, …)` and `read(result)`. `read` turns a
// result into a number: the value, or -1 for an error. Tuples are destructured, as users do it.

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
