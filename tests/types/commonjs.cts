import required = require('await-bounce');
import plugin = require('await-bounce/eslint');
import dropIn = require('await-bounce/await-to-js');
import * as namespace from 'await-bounce';
import * as dropInNamespace from 'await-bounce/await-to-js';
import byDefault, { isBug, to, type Options, type Result } from 'await-bounce';

const options: Options<number> & required.Options<number> = { is: isBug };
const one = Promise.resolve(1);

export const results: Promise<Result<number | undefined>>[] = [
  required(one, options),
  required.to(one),
  required.default(one),
  byDefault(one),
  to(one),
  namespace.to(one, { is: namespace.isBug }),
  namespace.default(one),
  required.strict(one),
  namespace.strict(one),
];
export const instance = required.create({ is: 'any', defaults: 0 });
export const strictInstance = required.strict.create({ log: null });
export const sure: Promise<Result<number>> = strictInstance(one);

// @ts-expect-error the result is typed
export const wrong: Promise<Result<string | undefined>> = required(one);

export const catchOptions: required.CatchOptions = { return: true };
export const dropped: Promise<[Error | null, number | undefined]>[] = [
  dropIn(one),
  dropIn.to(one),
  dropIn.default(one),
  dropInNamespace.to(one),
];

export const configs: { name: string }[] = [plugin.configs.recommended];
