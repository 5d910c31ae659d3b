// An API that passes on the loss of its own database has answered.

import test from 'ava';
import { testNames } from './names.js';
import { lend, tearDown } from './setup.js';

await lend('@trpc/client', '@trpc/server', '@apollo/client', 'apollo3', 'graphql');
await lend('@supabase/functions-js', '@supabase/postgrest-js');

const usual = { other: 'databaseDown', 'other, causedBy network': 'apiDown reset' };

await testNames('apis.js', {
  tRPC: usual,
  'Apollo Client 3': usual,
  'Apollo Client 4': { other: 'databaseDown', network: 'apiDown reset' },
  'Supabase Functions': usual,
  'Supabase queries': { other: 'returned thrown', network: 'apiDown' },
});
test.after.always(tearDown);
