import test from 'ava';
import { buildsOf } from './builds.js';
import { addresses, project, tool } from './setup.js';
import { startWireServers } from './wire.js';

/**
 * Tests that a program's clients give the same names from source and from bundles. `expected` has,
 * by client, the failures that have each set of names.
 */
export async function testNames(program, expected) {
  const where = JSON.stringify({ ...addresses, ports: await startWireServers() });
  const builds = await buildsOf(program);

  for (const [client, byNames] of Object.entries(expected)) {
    const entries = Object.entries(byNames).flatMap(([names, failures]) =>
      failures.split(' ').map((failure) => [failure, names]),
    );
    for (const [build, file] of Object.entries(builds)) {
      test.serial(`the failures of ${client}, ${build}`, async (t) => {
        const { stdout } = await project.run(tool('node24/bin/node'), [file, client, where]);
        t.deepEqual(JSON.parse(stdout), Object.fromEntries(entries));
      });
    }
  }
}
