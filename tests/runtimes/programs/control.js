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

/**
 * Waits until `look` finds something, and returns that. A second look may miss it: MongoDB lists a
 * running update as another operation, or not at all, while it prepares the `$where`.
 */
export async function until(look) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await setTimeout(20)) {
    const found = await look().catch(giveUp);
    if (found) return found;
  }
  giveUp(new Error(`It never came true: ${look}`));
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
