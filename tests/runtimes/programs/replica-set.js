// Takes the primary of a real MongoDB replica set away during writes, and prints their names.

import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { MongoClient } from 'mongodb';
import { control, during, eachOn, until } from './control.js';
import { host, ports, printNames } from './task.js';

const options = { directConnection: true, retryWrites: false };
const open = () => MongoClient.connect(`mongodb://${host}:${ports.replicaSet}/app`, options);

const filter = { $where: 'sleep(30000) || true' };
const update = { $set: { seen: true } };
const single = (users, comment) => users.updateMany(filter, update, { comment });
const bulk = (users, comment) => users.bulkWrite([{ updateMany: { filter, update } }], { comment });
/** It waits for a member that never starts. Its error has no `codeName`. */
const unconfirmed = (users, comment) => users.insertMany([{}], { writeConcern: { w: 2 }, comment });

const stepDown = (admin) =>
  admin.command({ replSetStepDown: 1, secondaryCatchUpPeriodSecs: 0, force: true });
const stop = () => control('replicaSet', 'stop');
const kill = () => control('replicaSet', 'kill');

const interrupted = (write, incident) => async () => {
  const [admin, users] = [(await open()).db('admin'), (await open()).db().collection('users')];
  await users.insertOne({});
  const comment = randomUUID();
  const running = { currentOp: 1, 'command.comment': comment };
  return during(write(users, comment), async () => {
    await until(async () => (await admin.command(running)).inprog[0]);
    // Time for an insert to get as far as waiting.
    await setTimeout(100);
    await incident(admin);
  });
};

await printNames({
  mongodb: () =>
    eachOn('replicaSet', {
      steppedDown: interrupted(single, stepDown),
      steppedDownInBulk: interrupted(bulk, stepDown),
      steppedDownUnconfirmed: interrupted(unconfirmed, stepDown),
      stoppedUnconfirmed: interrupted(unconfirmed, stop),
      killedInBulk: interrupted(bulk, kill),
      async notPrimary() {
        const client = await open();
        await stepDown(client.db('admin'));
        await client.db().collection('users').insertOne({});
      },
    }),
});
