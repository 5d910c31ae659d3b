import { background, ignore, rethrow, type CatchOptions } from 'await-bounce';
import { typeOf } from './expect.js';

declare const caught: unknown;
declare const bug: TypeError & { line: number };
declare const override: RangeError & { max: number };
declare const options: CatchOptions;

typeOf(rethrow(caught)).is<undefined>();
typeOf(ignore(caught, ['network', { code: 'ENOENT' }], { decorate: { id: 7 } })).is<undefined>();
typeOf(rethrow(caught, (reason) => reason === 404, { override })).is<undefined>();
typeOf(rethrow(bug, 'system', { return: true })).is<typeof bug | undefined>();
typeOf(ignore(caught, null, { return: true })).is<unknown>();
typeOf(ignore(caught, 'boom', { override, return: true })).is<typeof override | undefined>();
typeOf(rethrow('text' as string, 'any', options)).is<string | Error | undefined>();

typeOf(background(Promise.resolve(1))).is<Promise<undefined>>();
typeOf(background(() => 1, 'ignore', 'abort', { return: true })).is<Promise<unknown>>();
typeOf(background(1, undefined, undefined, { override, return: true })).is<
  Promise<typeof override | undefined>
>();

// @ts-expect-error no such rule
rethrow(caught, 'sytem');
// @ts-expect-error no such option
ignore(caught, 'system', { decorat: {} });
// @ts-expect-error no such action
void background(1, 'retrow');

// A library that emits declarations can hand them on.
export const helpers = { background, ignore, rethrow };
