import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((page) => `docs/${page}`),
];

/** Each `ts` and `js` block, with the lines that it says it prints. */
export const examples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```(ts|js)\n(.*?)^```/gms)].map(({ 1: type, 2: code, index }) => ({
    file: `${page}-line-${text.slice(0, index).split('\n').length}.${type}`,
    code,
    results: [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]),
  }));
});

/** The code of the one example that has this text. */
export function exampleWith(text) {
  const found = examples.filter(({ code }) => code.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} examples have ${text}`);
  return found[0].code;
}

/** The rows of the table on a page whose first column has this heading, without their backticks. */
export function tableOf(page, heading) {
  const text = readFileSync(join(root, page), 'utf8');
  const [table] = new RegExp(`^\\| ${heading} +\\|.*(\\n\\|.*)+`, 'm').exec(text);
  return table
    .split('\n')
    .slice(2)
    .map((line) => line.split('|').slice(1, -1))
    .map((cells) => cells.map((cell) => cell.trim().replaceAll('`', '')));
}

/** Code to follow the Express recipe. It posts these bodies, and prints the statuses and then the log. */
export const posting = (bodies) => `
  console.error = (line) => process.on('exit', () => console.log(line));
  const server = app.set('env', 'production').listen(0, '127.0.0.1', async () => {
    for (const body of ${JSON.stringify(bodies)}) {
      const init = { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
      console.log((await fetch('http://127.0.0.1:' + server.address().port + '/users', init)).status);
    }
    server.close().closeAllConnections();
  });`;
