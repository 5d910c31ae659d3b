// A real client rejects every waiting command with one error. Each caller's context stays its own.

import test from 'ava';
import { controlsOf } from './databases/instance.js';
import { startRedis } from './databases/others.js';
import { addresses, lend, outputOf, pages, tearDown } from './setup.js';

await lend('ioredis');
const redis = await startRedis();
Object.assign(pages, controlsOf({ redis }));
test.after.always(() => Promise.all([tearDown(), redis.remove()]));

test('callers who share an outage of ioredis each see only their own keys', async (t) => {
  const output = await outputOf(`
    import { strict } from 'await-bounce';
    import dropIn from 'await-bounce/await-to-js';
    import { Redis } from 'ioredis';

    const options = { host: '127.0.0.1', port: ${redis.port}, password: 'right', maxRetriesPerRequest: 0 };
    const client = new Redis(options).on('error', () => {});
    await client.ping();

    const logged = [];
    const pop = () => client.blpop('empty', 0);
    const waiting = Promise.all([
      strict(pop(), { errorExt: { email: 'ann' } }),
      dropIn(pop(), { order: 7 }),
      strict(pop(), { errorExt: { page: 2 }, defaults: null, log: (err) => logged.push(err) }),
      pop().catch((err) => err),
      pop().catch((err) => err),
    ]);
    await fetch('${addresses.url}/redis/kill');
    const [[first], [second], , thrown, thrownToo] = await waiting;
    client.disconnect();

    const seen = [first, second, ...logged, thrown].map((err) => [err.name, { ...err }]);
    console.log(JSON.stringify({ isShared: thrown === thrownToo, seen }));`);
  const keys = [{ email: 'ann' }, { order: 7 }, { page: 2 }, {}];
  t.deepEqual(JSON.parse(output), {
    isShared: true,
    seen: keys.map((own) => ['MaxRetriesPerRequestError', own]),
  });
});
