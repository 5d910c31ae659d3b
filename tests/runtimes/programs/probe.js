// What every runtime is asked. It uses nothing but the package and web APIs.

export async function probe(api, dropIn, { url, refused }) {
  const { to, isAbort, isBug, isNetwork, isSystem, isTimeout } = api;
  const json = async (address, init) => (await fetch(address, init)).json();
  const stopped = () => json(`${url}/hang`, { signal: AbortSignal.abort() });

  const kinds = {};
  const failures = {
    refused: () => json(refused),
    reset: () => json(`${url}/reset`),
    cut: () => json(`${url}/cut`),
    aborted: stopped,
    timedOut: () => json(`${url}/hang`, { signal: AbortSignal.timeout(50) }),
    html: () => json(`${url}/html`),
    newUrl: () => new URL('nope'),
    fetchedUrl: () => json('http://'),
    bug: () => null.field,
  };
  for (const [name, action] of Object.entries(failures)) {
    const [err] = await to(action, { is: 'any' });
    const tests = { network: isNetwork, bug: isBug, abort: isAbort, timeout: isTimeout };
    const matching = Object.keys(tests).filter((kind) => tests[kind](err));
    kinds[name] = err ? matching.join() || 'other' : 'no failure';
  }

  const logged = [];
  const app = to.create({ log: (err) => logged.push(err.name), defaults: 0, rethrow: 'bug' });
  const outcomes = {
    success: await app(json(`${url}/json`)),
    returned: (await app(json(refused), { is: 'network', errorExt: { id: 7 } }))[0].id,
    replaced: await app(stopped),
    rethrown: await app(failures.bug).catch(isSystem),
    logged,
    helper: await api.background(failures.bug).catch((err) => err.name),
    dropIn: (await dropIn(stopped(), { code: 'MINE' }))[0].code,
  };

  // Where `stack` and the fields of a DOMException live differs between engines.
  const copies = [];
  for (const original of [new RangeError('cold'), (await to(stopped, { is: 'any' }))[0]]) {
    const frozen = Promise.reject(Object.freeze(original));
    const results = [to(frozen, { is: 'any', errorExt: { id: 7 } }), dropIn(frozen, { id: 7 })];
    for (const [copy] of await Promise.all(results)) {
      const keys = ['constructor', 'name', 'message', 'code', 'stack'];
      copies.push([copy.id, ...keys.filter((key) => copy[key] !== original[key])]);
    }
  }

  return { kinds, outcomes, copies };
}

export const expected = {
  kinds: {
    refused: 'network',
    reset: 'network',
    cut: 'network',
    aborted: 'abort',
    timedOut: 'timeout',
    html: 'other',
    newUrl: 'other',
    fetchedUrl: 'other',
    bug: 'bug',
  },
  outcomes: {
    success: [null, { ok: true }],
    returned: 7,
    replaced: [null, 0],
    rethrown: true,
    logged: ['AbortError'],
    helper: 'TypeError',
    dropIn: 'MINE',
  },
  copies: [[7], [7], [7], [7]],
};
