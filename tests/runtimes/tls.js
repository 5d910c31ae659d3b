import { createServer } from 'node:https';
import { run } from '../helpers/project.js';
import { listen } from '../helpers/server.js';

/** A loopback server whose certificate nobody trusts. */
export async function startUntrustedServer() {
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout - -out -';
  const { stdout: pem } = await run('openssl', request.split(' '));
  const server = createServer({ key: pem, cert: pem }, (_request, response) => response.end());
  return { url: `https://${await listen(server)}`, close: () => server.close() };
}
