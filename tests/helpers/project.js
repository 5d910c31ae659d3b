import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program to its end. A failure rejects with all that it printed. */
export function run(command, args, options) {
  const env = { ...process.env, NODE_V8_COVERAGE: '', NO_COLOR: '1', ...options?.env };
  return new Promise((resolve, reject) => {
    execFile(command, args, { timeout: 240_000, ...options, env }, (error, stdout, stderr) => {
      if (!error) return resolve({ stdout, stderr });
      error.message += stdout;
      reject(Object.assign(error, { stdout, stderr }));
    });
  });
}

/** An empty project outside the checkout, into which the working tree can be installed. */
export async function createProject() {
  const home = await mkdtemp(join(tmpdir(), 'await-bounce-'));
  const dir = join(home, 'app');
  const source = join(home, 'source');

  const project = {
    dir,
    run: (command, args, options) => run(command, args, { cwd: dir, ...options }),
    install: (spec) => project.run('npm', ['install', '--prefer-offline', '--no-audit', spec]),
    remove: () => rm(home, { recursive: true, force: true }),

    async write(file, text) {
      await mkdir(dirname(join(dir, file)), { recursive: true });
      await writeFile(join(dir, file), text);
    },

    /** Lends the project some of the checkout's development dependencies. */
    link: (...names) => project.linkFrom(root, names),

    async linkFrom(owner, names) {
      for (const name of names) {
        await mkdir(dirname(join(dir, 'node_modules', name)), { recursive: true });
        await symlink(join(owner, 'node_modules', name), join(dir, 'node_modules', name));
      }
    },

    async installTarball() {
      await copySource();
      await symlink(join(root, 'node_modules'), join(source, 'node_modules'));
      const { stdout } = await run('npm', ['pack', '--silent'], { cwd: source });
      await project.install(join(source, stdout.trim().split('\n').at(-1)));
    },

    async installFromGit() {
      await copySource();
      const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
      for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']]) {
        await run('git', args, { cwd: source });
      }
      await project.install(`git+file://${source}`);
    },
  };

  // Packing rebuilds dist/, which other tests are reading, so it is done in a copy.
  const generated = ['.git', 'coverage', 'dist', 'node_modules'];
  const copySource = () =>
    cp(root, source, { recursive: true, filter: (path) => !generated.includes(basename(path)) });

  await project.write('package.json', '{ "private": true, "type": "module" }');
  return project;
}
