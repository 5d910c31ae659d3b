// One database server of a test's own: on a free loopback port, with its data in a temporary folder.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../helpers/project.js';
import { freePort, poll } from '../processes.js';

const nobody = 65534;

/** `refusesRoot` is for a server that then has to run as nobody. */
export async function createInstance({ refusesRoot } = {}) {
  const dir = await mkdtemp(join(tmpdir(), 'await-bounce-database-'));
  const user = refusesRoot && process.getuid() === 0 ? { uid: nobody, gid: nobody } : {};
  if (user.uid) await chown(dir, nobody, nobody);
  const options = { cwd: dir, env: { PATH: process.env.PATH, LC_ALL: 'C' }, ...user };

  let server;
  let exited;
  let log = '';
  const isRunning = () => server?.exitCode === null && server.signalCode === null;

  function launch(command) {
    // The kernel ends the server if this process dies without its teardown.
    server = spawn('setpriv', ['--pdeathsig', 'KILL', ...command], options);
    exited = once(server, 'exit');
    for (const output of [server.stdout, server.stderr]) {
      output.on('data', (text) => (log = (log + text).slice(-2000)));
    }
  }

  const instance = {
    dir,
    port: await freePort(),
    run: (command, args) => run(command, args, options),
    signal: (signal) => void server.kill(signal),

    /** Unless it is running. A start may fail while the children of a killed server are leaving. */
    start: (command, ping) =>
      poll(() => {
        if (!isRunning()) launch(command);
        return ping();
      }).catch((cause) => {
        throw new Error(`${command[0]} did not start:\n${log}`, { cause });
      }),

    async end(signal) {
      server?.kill(signal);
      await exited;
    },

    async remove(signal = 'SIGKILL') {
      await instance.end(signal);
      await rm(dir, { recursive: true, force: true, maxRetries: 10 });
    },
  };
  return instance;
}

/** The request handlers by which a test's program stops and starts these servers. */
export const controlsOf = (servers) =>
  Object.fromEntries(
    Object.entries(servers).flatMap(([name, { actions }]) =>
      Object.entries(actions).map(([verb, action]) => [
        `/${name}/${verb}`,
        (_request, response) =>
          Promise.resolve(action()).then(
            () => response.end(),
            (fault) => response.writeHead(500).end(fault.stack),
          ),
      ]),
    ),
  );
