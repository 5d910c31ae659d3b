// How a program brings about an incident on a real server, which the test runs for it.

import { setTimeout } from 'node:timers/promises';
import { url } from './task.js';

/** A fault of the test must not pass for a failure that has no name, or for a lost connection. */
function giveUp(fault) {
  console.error(fault);
  process.exit(1);
}

export async function control(server, verb) {
  const response = await fetch(`${url}/${server}/${verb}`).catch(giveUp);
  if (!response.ok) giveUp(await response.text());
}

export async function until(isSo) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await setTimeout(20)) {
    if (await isSo().catch(giveUp)) return;
  }
  giveUp(new Error(`It never came true: ${isSo}`));
}

/** The failure of a query that is still under way while `incident` runs. */
export async function during(query, incident) {
  const running = Promise.resolve(query);
  running.catch(() => {});
  await incident().catch(giveUp);
  return running;
}

/** The same incidents, each on a server that is up. */
export const eachOn = (server, incidents) =>
  Object.fromEntries(
    Object.entries(incidents).map(([name, incident]) => [
      name,
      () => control(server, 'start').then(incident),
    ]),
  );
