import test from 'ava';
import { testNames } from './names.js';
import { lend, node26, project, tearDown } from './setup.js';

await lend('undici', 'undici8', 'nodemailer');
await project.write(
  'mail.js',
  `import { createTransport } from 'nodemailer';
  import to from 'await-bounce';
  const [err] = await to(createTransport({ host: '127.0.0.1' }).verify(), { is: 'network' });
  console.log(err.code, err.message);`,
);

const proxied = { network: 'tunnel noTunnel', other: 'requestTunnel requestNoTunnel' };

await testNames('platform.js', {
  undici: proxied,
  undici8: proxied,
  node: {
    network: 'redirectedBuffer badStatus upgrade',
    bug: 'bugInBody badFlagType',
    other: 'badForm webSocket unknownFlag missingValue strayArgument',
  },
});
test.after.always(tearDown);

// In a new network namespace even loopback is down.
test.serial("nodemailer's words where there is no network at all", async (t) => {
  const args = ['--map-root-user', '--net', node26, 'mail.js'];
  const { stdout } = await project.run('unshare', args);
  t.regex(stdout, /^ESOCKET connect ENETUNREACH 127\.0\.0\.1:587 - Local \(/);
});
