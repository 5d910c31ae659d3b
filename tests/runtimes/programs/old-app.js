// An app for older tools, in syntax that all of them parse.

import to, { causedBy } from 'await-bounce';
import dropIn, { to as named } from 'await-bounce/await-to-js';

async function run() {
  const fault = () => {
    throw 'fault';
  };
  const [text] = await to(Promise.reject('why'), { is: 'any', errorExt: { id: 7 } });
  const [copy] = await to(Promise.reject(text), { is: [{ id: 7 }], errorExt: { id: 8 } });
  const [empty] = await dropIn(Promise.reject(0), { id: 7 });
  const offline = { cause: new TypeError('Network request failed') };
  return {
    success: await to.create({ defaults: 0 })(Promise.resolve(1), { is: 'any' }),
    fields: [text.cause, copy.cause, copy.id, empty.cause, empty.id],
    wrapped: !!(await to(Promise.reject(offline), { is: causedBy('network') }))[0],
    bug: await to(() => null.field, { rethrow: 'bug' }).catch((err) => err.name),
    fault: await to(Promise.reject('why'), { is: fault }).catch((err) => err.cause),
    named: await named(Promise.reject('nope')),
    required: [typeof require('await-bounce'), typeof require('await-bounce/await-to-js')],
  };
}

export const report = run();
report.then((answers) => console.log(JSON.stringify(answers)));
