import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createProject, root } from '../helpers/project.js';
import { startServer } from '../helpers/server.js';
import { nodeOfVersion } from './installed.js';
import { startUntrustedServer } from './tls.js';

export const tool = (path) => join(import.meta.dirname, 'node_modules', path);

export const node26 = nodeOfVersion(26);

// `npm run test:runtimes` packs it, once for all test files.
const { name, version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
export const tarball = join(import.meta.dirname, `${name}-${version}.tgz`);

// Each test file has a process, and so a project and a server, of its own.
export const project = await createProject();
await project.install(tarball);
await cp(join(import.meta.dirname, 'programs'), project.dir, { recursive: true });

/** Lets the project import some of this folder's dependencies. */
export const lend = (...names) => project.linkFrom(import.meta.dirname, names);

/** What a program in TypeScript prints. Node 26 strips the types. */
export async function outputOf(code) {
  await project.write('main.ts', code);
  return (await project.run(node26, ['main.ts'])).stdout;
}

/** A path beside the project, from which no node_modules can be reached. */
export const deployed = (path) => join(project.dir, '../deployed', path);

export const pages = {};
const { url, refused, close } = await startServer(pages);
const untrusted = await startUntrustedServer();
export const addresses = { url, refused, untrusted: untrusted.url };

export const tearDown = () => Promise.all([close(), untrusted.close(), project.remove()]);

/** The start of a module in which `run()` calls the probe. */
export const importProbe = `
  import * as api from 'await-bounce';
  import dropIn from 'await-bounce/await-to-js';
  import { namesOf, probe } from './probe.js';
  const run = () => probe(api, dropIn, ${JSON.stringify(addresses)});
`;
