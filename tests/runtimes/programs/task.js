// What the programs share that provoke the failures of one client, which their first argument names.

import * as api from 'await-bounce';
import { namesOf } from './probe.js';

export const { url, refused, ports } = JSON.parse(process.argv[3]);
export const host = '127.0.0.1';
export const refusedPort = Number(new URL(refused).port);

export const soon = (action) => void setTimeout(action, 100);

/** Prints the names of each failure. Each of `clients` gives its failures as actions. */
export async function printNames(clients) {
  const report = {};
  for (const [name, action] of Object.entries(await clients[process.argv[2]]())) {
    report[name] = await Promise.try(action).then(
      () => 'no failure',
      (reason) => namesOf(api, reason),
    );
  }
  // Some drivers would go on reconnecting.
  process.stdout.write(JSON.stringify(report), () => process.exit());
}
