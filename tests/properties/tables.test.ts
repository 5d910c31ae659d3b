import test from 'ava';
import fc from 'fast-check';
import { fits, table } from '../../src/kinds/tables/table.js';
import { runs } from './arbitraries.js';

const textOf = (...letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1 });

test('`*` stands for any text, though no part is tried twice', (t) => {
  const answers = new Set();
  const property = fc.property(textOf('a', 'b', '*'), textOf('a', 'b', '\n'), (row, message) => {
    const answer = fits({ message }, table({ messages: [row] }));
    answers.add(answer);
    return answer === new RegExp(`^${row.replaceAll('*', '[^]*')}$`).test(message);
  });
  fc.assert(property, runs);
  t.is(answers.size, 2);
});
