export { to, to as default } from './to.js';
export { background, ignore, rethrow } from './catching.js';
export {
  isAbort,
  isBoom,
  isBug,
  isError,
  isNetwork,
  isSystem,
  isTimeout,
} from './rules/predicates.js';

export type { CatchOptions } from './catching-types.js';
export type { Options } from './options.js';
export type { Result } from './result.js';
export type { Rule } from './rules/rule.js';
export type { To } from './signatures.js';
