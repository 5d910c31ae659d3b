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
