import { strict, summaryOf } from 'await-bounce';
import { typeOf } from './expect.js';

declare const caught: unknown;
const summary = summaryOf(caught);

typeOf(summary.message).is<string>();
typeOf(summary.stack).is<string>();
typeOf(summary.omitted).is<string[] | undefined>();
typeOf(summary['code']).is<unknown>();

declare const logger: { warn(err: Error): void };
strict.create({ log: (err) => logger.warn(summaryOf(err)) });

// @ts-expect-error a summary is not of the error's class
summaryOf(new RangeError()) satisfies { max: number };

// A library that emits declarations can hand it on.
export const forLog = { summaryOf, summary };
