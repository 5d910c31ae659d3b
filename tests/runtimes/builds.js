import { build } from 'esbuild';
import { deployed, project } from './setup.js';

// What the CommonJS files of the clients expect. This package needs none of it.
const banner = `
  import { createRequire as createRequireInBanner } from 'node:module';
  globalThis.require = createRequireInBanner(import.meta.url);
  globalThis.__dirname = import.meta.dirname;`;

/** Leaves out the optional packages that clients ask for and that are not installed. */
const optional = {
  name: 'optional',
  setup(plugin) {
    plugin.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || !resolveDir.includes('node_modules')) return undefined;
      const { errors } = await plugin.resolve(path, { kind, resolveDir, pluginData: true });
      return errors.length > 0 ? { external: true } : undefined;
    });
  },
};

/** The paths of a program as it is, bundled with its clients, and minified too. */
export async function buildsOf(source) {
  const builds = { source };
  for (const [name, minify] of Object.entries({ bundled: false, minified: true })) {
    builds[name] = deployed(`${name}-${source.replace('.js', '.mjs')}`);
    await build({
      absWorkingDir: project.dir,
      entryPoints: [source],
      outfile: builds[name],
      bundle: true,
      minify,
      platform: 'node',
      format: 'esm',
      banner: { js: banner },
      plugins: [optional],
      logLevel: 'error',
    });
  }
  return builds;
}
