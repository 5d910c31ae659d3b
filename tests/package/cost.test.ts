import test from 'ava';
import { bundleSize } from '../../bench/size.js';
import { root, run } from '../helpers/project.js';

for (const [entry, limit] of [
  ['await-bounce', 4600],
  ['await-bounce/await-to-js', 900],
]) {
  test(`import to from ${entry} adds at most ${limit} bytes to a bundle`, async (t) => {
    const size = await bundleSize(entry);
    t.true(size <= limit, `${size} bytes`);
  });
}

test('the benchmark runs to its end', async (t) => {
  const { stdout } = await run('node', ['bench/run.js', '--quick'], { cwd: root });
  t.regex(stdout, /^success$.*^mixed calls/ms);
  t.notRegex(stdout, /NaN|Infinity|undefined/);
});
