const to = require('await-bounce');
const { isBug } = require('await-bounce');

exports.main = async () => {
  const [err, count] = await to(Promise.resolve(1), { is: 'any', rethrow: isBug });
  // @ts-expect-error `count` is a number
  return err ? err.message : count.length;
};
