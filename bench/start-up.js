// The size and start-up time of a small server, as esbuild bundles it for Node.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const serverWith = (header) => `${header}
  import { createServer } from 'node:http';
  const server = createServer(async (request, response) => {
    const [err, body] = await to(fetch(request.url));
    response.end(err ? err.message : body);
  });
  server.listen(0, '127.0.0.1', () => (console.log(performance.now().toFixed(1)), server.close()));`;

const servers = {
  'await-bounce': ["import to from 'await-bounce';", false],
  'await-bounce, minified': ["import to from 'await-bounce';", true],
  'no wrapper': ['const to = (promise) => promise;', false],
};

/** The bytes of each bundle, and the best milliseconds from the start of Node until it listens. */
export function startServers(rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'await-bounce-'));
  const fileOf = (server) => join(folder, `${server}.mjs`);
  const rows = Object.entries(servers).map(([server, [header, minify]]) => {
    const stdin = { contents: serverWith(header), resolveDir: import.meta.dirname };
    const outfile = fileOf(server);
    buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', minify, outfile });
    return { server, bytes: statSync(outfile).size, ms: Infinity };
  });
  for (let round = 0; round < rounds; round++) {
    for (const row of rows) {
      row.ms = Math.min(row.ms, Number(execFileSync(process.execPath, [fileOf(row.server)])));
    }
  }
  rmSync(folder, { recursive: true });
  return rows;
}
