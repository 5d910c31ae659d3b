import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import test from 'ava';
import * as esbuild from 'esbuild';
import { chromium } from 'playwright-core';
import * as vite from 'vite';
import { run } from '../helpers/project.js';
import { visitInFirefox } from './firefox.js';
import { expected } from './programs/probe.js';
import { addresses, importProbe, lend, pages, project, tearDown } from './setup.js';

const { to } = createRequire(join(project.dir, 'main.js'))('await-bounce');

const found = await run('sh', ['-c', 'command -v "${CHROMIUM:-chromium}"']).catch(() => {
  throw new Error('Put chromium on PATH, or set CHROMIUM to its path');
});
const browser = await chromium.launch({
  executablePath: found.stdout.trim(),
  args: ['--disable-gpu', '--disable-quic'],
});

const main = `${importProbe}
  async function fromIframe() {
    const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
    const reasons = [
      await frame.eval('(async () => null.field)()').catch((err) => err),
      await frame.fetch('${addresses.refused}').catch((err) => err),
      frame.AbortSignal.abort().reason,
    ];
    const rules = ['bug', 'network', 'abort', TypeError, DOMException];
    return reasons.map((reason) => [
      reason instanceof Error,
      ...rules
        .filter((is) => api.to.sync(() => { throw reason; }, { is, log: null })[0] === reason)
        .map((rule) => rule.name ?? rule),
    ]);
  }
  const load = new Function('address', 'return import(address)');
  const lostChunk = () => load('${addresses.refused}/chunk.js').catch((err) => namesOf(api, err));
  window.report = async () => ({ ...(await run()), iframe: await fromIframe(), chunk: await lostChunk() });
`;
await project.write('main.js', main);

const iframe = [
  [false, 'bug', 'TypeError'],
  [false, 'network', 'TypeError'],
  [false, 'abort', 'DOMException'],
];

const inBrowsers = { ...expected, iframe, chunk: 'network' };

await lend('@angular/common', '@angular/compiler', '@angular/core', 'rxjs');
test.after.always(() => browser.close().then(tearDown));

function serve(name, script) {
  pages[`/${name}.js`] = script;
  pages[`/${name}`] = `<!doctype html><body><script type="module" src="/${name}.js"></script>`;
  return `${addresses.url}/${name}`;
}

async function runsInChromium(t, name, script, answers = inBrowsers) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => t.fail(error.stack));
  await page.goto(serve(name, script));
  t.deepEqual(await page.evaluate('report()'), answers);
}

test.serial('bundled by esbuild', async (t) => {
  const { warnings, outputFiles } = await esbuild.build({
    absWorkingDir: project.dir,
    entryPoints: ['main.js'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  t.deepEqual(warnings, []);
  await runsInChromium(t, 'esbuild', outputFiles[0].text);
});

test.serial('bundled by Vite', async (t) => {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  await project.write('index.html', '<script type="module" src="/main.js"></script>');
  const { output } = await vite.build({
    root: project.dir,
    customLogger: { ...vite.createLogger('silent'), warn, warnOnce: warn },
    logLevel: 'warn',
    build: { write: false },
  });
  t.deepEqual(warnings, []);
  await runsInChromium(t, 'vite', output[0].code);
});

test.serial('on plain HTTP, the missing clipboard is a bug', async (t) => {
  const portable = await readFile(join(project.dir, 'node_modules/await-bounce/dist/portable.js'));
  const page = await browser.newPage();
  // Loopback counts as secure. This page is answered here, so no request leaves the browser.
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.js')
      ? route.fulfill({ body: portable, contentType: 'text/javascript' })
      : route.fulfill({ body: '<!doctype html>', contentType: 'text/html' }),
  );
  await page.goto('http://shop.invalid/');
  const answers = await page.evaluate(`import('/portable.js').then(({ strict, isBug }) => {
    const copy = (options) => strict(() => navigator.clipboard.writeText('tea'), options);
    const quiet = { defaults: null, log: null };
    return Promise.all([copy(quiet).catch(isBug), copy({ ...quiet, rethrow: [] })]);
  })`);
  t.deepEqual(answers, [true, [null, null]]);
});

test.serial(
  "Chromium's console shows the class, the message and the frames of a summary",
  async (t) => {
    const page = await browser.newPage();
    const shown = page.waitForEvent('console', (line) => line.text().includes('GET'));
    const script = `${await unbundled()}
    class Conflict extends Error { token = 's3cret'; }
    api.to(function pay() { throw new Conflict('GET /?key=s3cret'); });`;
    await page.goto(serve('summary', script));
    t.regex((await shown).text(), /^Conflict: GET \/\?key=\*{3}\n +at pay \(.*summary\.js:\d+/);
  },
);

test.serial('a style sheet that Vite could not preload is a network failure', async (t) => {
  await project.write('lazy.css', 'p { color: red }');
  await project.write('lazy.js', "import './lazy.css';");
  await project.write(
    'preload.js',
    `import to from 'await-bounce';
    window.report = async () => (await to(import('./lazy.js'), { is: 'network' }))[0].message;`,
  );
  // The server resets the connection for all that is below /reset.
  const output = { assetFileNames: 'reset/[name][extname]', chunkFileNames: '[name].js' };
  const built = await vite.build({
    root: project.dir,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: join(project.dir, 'preload.js'), output } },
  });
  for (const { fileName, code } of built.output) pages[`/${fileName}`] = code;
  await runsInChromium(
    t,
    'preload',
    built.output[0].code,
    `Unable to preload CSS for ${addresses.url}/reset/lazy.css`,
  );
});

test.serial("Angular's failures over XHR, minified", async (t) => {
  const contents = `
    import '@angular/compiler';
    import { XhrFactory } from '@angular/common';
    import { HttpClient, HttpXhrBackend } from '@angular/common/http';
    import { Injector } from '@angular/core';
    import { firstValueFrom } from 'rxjs';
    import * as api from 'await-bounce';
    import { namesOf } from './probe.js';

    const xhr = { provide: XhrFactory, useValue: { build: () => new XMLHttpRequest() } };
    const client = new HttpClient(Injector.create({ providers: [HttpXhrBackend, xhr] }).get(HttpXhrBackend));
    const sort = (address, options) =>
      firstValueFrom(client.get(address, options)).catch((response) => namesOf(api, response));
    window.report = () =>
      Promise.all([sort('${addresses.refused}'), sort('/hang', { timeout: 100 }), sort('/relay')]);`;
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: project.dir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  await runsInChromium(t, 'angular', outputFiles[0].text, ['network', 'timeout', 'other']);
});

test.serial("Playwright's evaluate rebuilds a bug, so that 'bug' misses it", async (t) => {
  const page = await browser.newPage();
  const [err] = await to(page.evaluate('null.field'), { is: 'any', rethrow: 'bug' });
  t.regex(err.message, /TypeError: Cannot read properties of null/);
});

async function unbundled() {
  const dist = 'node_modules/await-bounce/dist';
  for (const file of [
    `${dist}/portable.js`,
    `${dist}/await-to-js.js`,
    'probe.js',
    'damaged.js',
    'private.js',
  ]) {
    pages[`/${file}`] = await readFile(join(project.dir, file));
  }
  return main
    .replace("'await-bounce'", `'/${dist}/portable.js'`)
    .replace("'await-bounce/await-to-js'", `'/${dist}/await-to-js.js'`);
}

test.serial('as a plain module script', async (t) => {
  await runsInChromium(t, 'plain', await unbundled());
});

test.serial('in Firefox', async (t) => {
  const posted = new Promise((resolve) => {
    pages['/report'] = (request, response) => resolve(json(request).finally(() => response.end()));
  });
  const post = `fetch('/report', { method: 'POST', body: JSON.stringify(await report().catch(String)) });`;
  const page = serve('firefox', (await unbundled()) + post);
  t.deepEqual(await visitInFirefox(page, addresses.refused, posted), inBrowsers);
});
