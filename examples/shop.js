import { readFile } from 'node:fs/promises';
import { isBug, to as baseTo } from 'await-bounce';
import { startPriceServer } from './price-server.js';

// One instance for the whole app: failures come back as `err`, and bugs stay loud.
const to = baseTo.create({
  is: (reason) => {
    if (isBug(reason)) throw reason;
    return true;
  },
  rethrow: 'unmatched',
  log: (err) => console.log(`logged:   ${err.code} on ${err.file}`),
});

async function readJson(file) {
  return JSON.parse(await readFile(new URL(file, import.meta.url), 'utf8'));
}

async function fetchJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

const [shopErr, shop] = await to(readJson('shop.json'));
if (shopErr) throw shopErr;

// Discounts are optional. Broken JSON is worth stopping for; no file just means none.
const [, discounts] = await to(readJson('discounts.json'), {
  is: [],
  rethrow: ['bug', SyntaxError],
  defaults: [],
  errorExt: { file: 'discounts.json' },
});
console.log(`default:  ${shop.name} has ${discounts.length} discounts`);

const server = await startPriceServer();

// One product's failure should not hide the price of another.
for (const product of shop.products) {
  const [err, offer] = await to(fetchJson(`${server.url}/${product}`), { errorExt: { product } });
  if (err) console.log(`returned: ${err.message} for ${err.product}`);
  else console.log(`success:  ${product} costs ${offer.price}`);
}

// A typo is no everyday failure, though it is a TypeError just as the failed fetch was.
try {
  const [err] = await to(fetchJson(`${server.url}/tea`).then((offer) => offer.prise.toFixed(2)));
  if (err) console.log(`returned: ${err.message}`);
} catch (bug) {
  console.log(`rethrown: ${bug}`);
}

server.close();
