import test from 'ava';
import { buildsOf } from './builds.js';
import { controlsOf } from './databases/instance.js';
import { addresses, node26, pages, project } from './setup.js';
import { startWireServers } from './wire.js';

const wirePorts = await startWireServers();

/**
 * Tests that a program's clients give the same names from source and from bundles. `expected` has,
 * by client, the failures that have each set of names. `twoAddresses` adds a run against `localhost`.
 * `servers` are real ones, which the program may stop and start.
 */
export async function testNames(program, expected, { twoAddresses, servers = {} } = {}) {
  const ports = { ...wirePorts };
  for (const [name, { port }] of Object.entries(servers)) ports[name] = port;
  Object.assign(pages, controlsOf(servers));

  const runs = Object.entries(await buildsOf(program)).map((build) => [...build, '127.0.0.1']);
  if (twoAddresses) runs.push(['on two addresses', program, 'localhost']);

  for (const [client, byNames] of Object.entries(expected)) {
    const entries = Object.entries(byNames).flatMap(([names, failures]) =>
      failures.split(' ').map((failure) => [failure, names]),
    );
    for (const [how, file, host] of runs) {
      test.serial(`the failures of ${client}, ${how}`, async (t) => {
        const where = JSON.stringify({ ...addresses, ports, host: '127.0.0.1' });
        const args = [file, client, where.replaceAll('127.0.0.1', host)];
        const { stdout } = await project.run(node26, args);
        t.deepEqual(JSON.parse(stdout), Object.fromEntries(entries));
      });
    }
  }
}
