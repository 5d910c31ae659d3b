import test from 'ava';
import { root, run } from '../helpers/project.js';

test('npm start shows every outcome and exits', async (t) => {
  const { stdout } = await run('npm', ['start', '--silent'], { cwd: root });
  t.deepEqual(stdout.trim().split('\n'), [
    'logged:   ENOENT on discounts.json',
    'default:  Corner shop has 0 discounts',
    'success:  tea costs 3.5',
    'returned: fetch failed for coffee',
    "rethrown: TypeError: Cannot read properties of undefined (reading 'toFixed')",
  ]);
});
