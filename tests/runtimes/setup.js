import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createProject, root } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';

export const tool = (path) => join(import.meta.dirname, 'node_modules', path);

// `npm run test:runtimes` packs it, once for all test files.
const { name, version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
export const tarball = join(import.meta.dirname, `${name}-${version}.tgz`);

// Each test file has a process, and so a project and a server, of its own.
export const project = await createProject();
await project.install(tarball);
await project.write('probe.js', await readFile(join(import.meta.dirname, 'probe.js')));

export const pages = {};
const { url, refused, close } = await startServer(pages);
export const addresses = { url, refused };

export const tearDown = () => Promise.all([close(), project.remove()]);

/** The start of a module in which `run()` calls the probe. */
export const importProbe = `
  import * as api from 'await-bounce';
  import dropIn from 'await-bounce/await-to-js';
  import { probe } from './probe.js';
  const run = () => probe(api, dropIn, ${JSON.stringify(addresses)});
`;
