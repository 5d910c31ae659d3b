import test from 'ava';
import Bounce from '@hapi/bounce';
import fc from 'fast-check';
import * as portable from '../../dist/portable.js';
import * as api from '../../src/index.js';
import { make, recipe, runs } from './arbitraries.js';

function askBounce(name, reason) {
  try {
    return Bounce[name](reason);
  } catch {
    return false;
  }
}

for (const name of ['isError', 'isBoom', 'isSystem']) {
  test(`the portable ${name} agrees with Bounce`, (t) => {
    const answers = new Set();
    const property = fc.property(recipe, (recipe) => {
      const reason = make(recipe);
      const answer = portable[name](reason);
      answers.add(answer);
      // Bounce knows no other realm.
      const known = !recipe.base?.startsWith('foreign');
      return answer === api[name](reason) && (!known || answer === askBounce(name, reason));
    });
    fc.assert(property, runs);
    t.is(answers.size, 2);
  });
}
