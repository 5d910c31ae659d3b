// What the programs share that provoke the failures of one client, which their first argument names.

import dns from 'node:dns';
import * as api from 'await-bounce';
import { namesOf } from './probe.js';

export const { url, refused, ports, host } = JSON.parse(process.argv[3]);
export const refusedPort = Number(new URL(refused).port);

// As on most laptops, `localhost` has two addresses. The servers listen on the second only.
const addresses = ['127.0.0.2', '127.0.0.1'].map((address) => ({ address, family: 4 }));
const { lookup } = dns;
dns.lookup = (name, options, done) =>
  name === 'localhost' && options.all
    ? setImmediate(done, null, addresses)
    : lookup(name, options, done);
dns.promises.lookup = async () => addresses;

export const quiet = (emitter) => emitter.on('error', () => {});

export const soon = (action) => void setTimeout(action, 100);

/** The names of a failure, and then those that only `causedBy` finds. */
function describe(reason) {
  const names = namesOf(api, reason);
  const inside = ['network', 'bug', 'abort', 'timeout'].filter(
    (name) => !names.includes(name) && api.causedBy(name)(reason),
  );
  return inside.length > 0 ? `${names}, causedBy ${inside}` : names;
}

/** Prints the names of each failure. Each of `clients` gives its failures as actions. */
export async function printNames(clients) {
  const report = {};
  for (const [name, action] of Object.entries(await clients[process.argv[2]]())) {
    report[name] = await Promise.try(action).then(() => 'no failure', describe);
  }
  // Some drivers would go on reconnecting.
  process.stdout.write(JSON.stringify(report), () => process.exit());
}
