import test from 'ava';
import to, { causedBy, rethrow, strict } from '../../src/index.js';
import { errorWith, oddReasons, reasonOf, throwing } from '../helpers/failures.js';

/** Does what Next 16's `unstable_rethrow` does for a redirect. */
function rethrowRedirect(reason) {
  if (reason?.digest?.startsWith('NEXT_REDIRECT')) throw reason;
  if (reason instanceof Error && 'cause' in reason) rethrowRedirect(reason.cause);
}

const wrap = (cause) => new Error('no page', { cause });

test('a predicate may throw a cause of the reason, which is passed on untouched', async (t) => {
  const redirect = errorWith({ digest: 'NEXT_REDIRECT;replace;/login;307;' });
  const rule = ['bug', rethrowRedirect];
  for (const reason of [redirect, wrap(redirect), wrap(wrap(redirect))]) {
    const calls = [
      () => strict(throwing(reason), { rethrow: rule, errorExt: { id: 1 } }),
      () => to.sync(throwing(reason), { is: rule }),
      () => to(throwing(reason), { rethrow: causedBy(rule) }),
      () => rethrow(reason, rule),
    ];
    for (const call of calls) t.is(await reasonOf(call), redirect);
  }
  t.is(redirect.id, undefined);

  const other = wrap(new Error('offline'));
  t.is((await strict(throwing(other), { rethrow: rule }))[0], other);
});

test('a cause need not be an Error', async (t) => {
  for (const cause of [new Response(null, { status: 307 }), 'text', 0]) {
    t.is(await reasonOf(to(throwing({ cause: wrap(cause) }), { is: throwing(cause) })), cause);
  }
});

test('whatever else it throws is a misuse, and the search for it ends', async (t) => {
  const cycle = new Error('cycle');
  cycle.cause = wrap(cycle);
  const endless = () => Object.defineProperty({}, 'cause', { get: endless });
  const sibling = new Error('sibling');
  const reasons = [
    ...[new Error(), wrap(undefined), wrap(null), cycle, endless(), new AggregateError([sibling])],
    ...oddReasons()
      .map(([, reason]) => reason)
      .filter((reason) => reason != null),
  ];
  for (const reason of reasons) {
    for (const thrown of [sibling, undefined, null]) {
      const misuse = t.throws(() => to.sync(throwing(reason), { rethrow: throwing(thrown) }), {
        message: 'await-bounce: a predicate in `rethrow` threw',
      });
      t.true(misuse.cause === thrown && Object.is(misuse.suppressed, reason));
    }
  }
  t.is(await reasonOf(to(throwing(cycle), { is: throwing(cycle.cause) })), cycle.cause);
});
