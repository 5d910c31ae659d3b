import test from 'ava';
import { testNames } from './names.js';
import { lend, tearDown } from './setup.js';

await lend('openai', 'groq-sdk', '@anthropic-ai/sdk', 'stripe', '@tanstack/query-core');
await lend('@reduxjs/toolkit', '@supabase/postgrest-js');

const likeOpenai = {
  network: 'refused',
  timeout: 'timeout',
  abort: 'cancelled',
  bug: 'bugInOwnFetch',
  other: 'wrongKey',
};

await testNames('sdks.js', {
  tanstack: { abort: 'cancelled' },
  openai: likeOpenai,
  groq: likeOpenai,
  anthropic: likeOpenai,
  stripe: { network: 'refused', 'network,timeout': 'timeout' },
  serialised: {
    network: 'reduxRefused supabaseRefused',
    timeout: 'reduxDeadline',
    abort: 'supabaseCancelled',
    other: 'reduxBug',
  },
});
test.after.always(tearDown);
