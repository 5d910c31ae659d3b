import test from 'ava';
import { bundle, bundleSize } from '../../bench/size.js';
import { root, run } from '../helpers/project.js';

for (const [name, entry, limit] of [
  ['to', 'await-bounce', 12_550],
  ['strict', 'await-bounce', 12_550],
  ['to', 'await-bounce/await-to-js', 1450],
]) {
  test(`import ${name} from ${entry} adds at most ${limit} bytes to a bundle`, async (t) => {
    const size = await bundleSize(entry, name === 'to' ? 'default' : name);
    t.true(size <= limit, `${size} bytes`);
  });
}

test('a bundle has causedBy only if it imports it', async (t) => {
  const mentionsIt = async (names) =>
    (await bundle('await-bounce', names)).text.includes('AggregateError');
  t.deepEqual([await mentionsIt('default'), await mentionsIt('causedBy')], [false, true]);
});

test('a bundle has the tables of errors only if it needs them', async (t) => {
  const hasTables = async (names) =>
    (await bundle('await-bounce', names)).text.includes('socket hang up');
  t.deepEqual([await hasTables('isSystem'), await hasTables('isNetwork')], [false, true]);
});

test('the benchmark runs to its end', async (t) => {
  const { stdout } = await run('node', ['bench/run.js', '--quick'], { cwd: root });
  t.regex(stdout, /^success$.*^mixed calls/ms);
  t.notRegex(stdout, /NaN|Infinity|undefined/);
});
