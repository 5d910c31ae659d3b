// What a write hears when a real MongoDB loses its primary.

import test from 'ava';
import { startReplicaSet } from './databases/others.js';
import { testNames } from './names.js';
import { lend, tearDown } from './setup.js';

await lend('mongodb');
const replicaSet = await startReplicaSet();

const network =
  'steppedDown steppedDownInBulk steppedDownUnconfirmed stoppedUnconfirmed killedInBulk';
await testNames(
  'replica-set.js',
  { mongodb: { network, other: 'notPrimary' } },
  { servers: { replicaSet } },
);
test.after.always(() => Promise.all([tearDown(), replicaSet.remove()]));
