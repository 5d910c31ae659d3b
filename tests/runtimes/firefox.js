// Headless Firefox, set up so that it contacts nothing but loopback.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** No name is looked up, and all but loopback goes to a proxy on loopback that is not there. */
const preferences = (closedPort) => ({
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': closedPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': closedPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'services.settings.server': 'data:,',
});

/** Opens `page`, and closes Firefox once `done` has settled. Nothing listens at `refused`. */
export async function visitInFirefox(page, refused, done) {
  const profile = await mkdtemp(join(tmpdir(), 'await-bounce-firefox-'));
  const lines = Object.entries(preferences(Number(new URL(refused).port))).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  await writeFile(join(profile, 'user.js'), lines.join(''));

  const args = ['--headless', '--no-remote', '--profile', profile, page];
  const firefox = spawn(process.env.FIREFOX ?? 'firefox-esr', args, {
    // With this, Firefox stops rather than connect to another machine.
    env: { ...process.env, HOME: profile, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    stdio: 'ignore',
    timeout: 120_000,
  });
  const exited = once(firefox, 'exit');
  try {
    return await Promise.race([done, exited.then(() => Promise.reject(new Error('Firefox quit')))]);
  } finally {
    firefox.kill();
    await exited;
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
