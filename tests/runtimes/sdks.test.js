import test from 'ava';
import { testNames } from './names.js';
import { lend, tearDown } from './setup.js';

await lend('openai', 'groq-sdk', '@anthropic-ai/sdk', 'stripe', '@tanstack/query-core');
await lend(
  '@reduxjs/toolkit',
  '@supabase/postgrest-js',
  '@octokit/request',
  '@urql/core',
  'firebase',
);
await lend('octokit8', 'http-errors', 'node-fetch2', 'openai7', 'undici');
await lend('ai', '@ai-sdk/openai-compatible', 'rxjs');
await lend('@angular/common', '@angular/compiler', '@angular/core');

const likeOpenai = {
  network: 'refused',
  timeout: 'timeout',
  abort: 'cancelled cancelledLater',
  bug: 'bugInOwnFetch',
  other: 'wrongKey relayed',
};

await testNames('sdks.js', {
  octokit: { network: 'refused reset', other: 'relayed' },
  octokit8: { network: 'refused reset', other: 'relayed' },
  'http-errors': { network: 'refused', timeout: 'timeout', other: 'relayed' },
  urql: {
    'other, causedBy network': 'refused reset',
    'other, causedBy bug': 'bugInOwnFetch',
    other: 'relayed',
  },
  ai: { 'other, causedBy network': 'refused reset retried', other: 'relayed' },
  angular: {
    network: 'refused reset cut',
    timeout: 'timeout',
    bug: 'forbiddenHeader',
    other: 'relayed html',
  },
  firebase: {
    network: 'authRefused',
    'other, causedBy network': 'refused reset',
    timeout: 'timeout',
    other: 'relayed unavailable',
  },
  tanstack: { abort: 'cancelled' },
  openai: likeOpenai,
  openai7: { ...likeOpenai, 'timeout, causedBy network': 'headersTimeout' },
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
