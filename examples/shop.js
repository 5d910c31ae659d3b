import { readFile } from 'node:fs/promises';
import to, { strict } from 'await-bounce';
import { startPriceServer } from './price-server.js';

async function readJson(file) {
  return JSON.parse(await readFile(new URL(file, import.meta.url), 'utf8'));
}

async function fetchJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

// The default `to` suits a read with a fallback. With no file, there are no discounts.
const [broken, discounts] = await to(readJson('discounts.json'), {
  defaults: [],
  log: (err) => console.log(`logged:   ${err.code} on ${err.file}`),
  errorExt: { file: 'discounts.json' },
});
// Only a system error comes back, such as the SyntaxError of broken JSON.
if (broken) throw broken;

// For the rest of the app, `strict` returns every failure and lets a bug stay thrown.
const [shopErr, shop] = await strict(readJson('shop.json'));
if (shopErr) throw shopErr;
console.log(`default:  ${shop.name} has ${discounts.length} discounts`);

const server = await startPriceServer();

// One product's failure should not hide the price of another.
for (const product of shop.products) {
  const [err, offer] = await strict(fetchJson(`${server.url}/${product}`), {
    errorExt: { product },
  });
  if (err) console.log(`returned: ${err.message} for ${err.product}`);
  else console.log(`success:  ${product} costs ${offer.price}`);
}

// A typo is no everyday failure, though it is a TypeError just as the failed fetch was.
try {
  const [err] = await strict(
    fetchJson(`${server.url}/tea`).then((offer) => offer.prise.toFixed(2)),
  );
  if (err) console.log(`returned: ${err.message}`);
} catch (bug) {
  console.log(`rethrown: ${bug}`);
}

server.close();
