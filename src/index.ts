export { isBoom, isError, isSystem } from './bounce/system.js';
export { background, ignore, rethrow } from './catching.js';
export { isAbort, isBug, isNetwork, isTimeout } from './kinds/predicates.js';
export { summaryOf } from './logging/summary.js';
export { causedBy } from './rules/caused-by.js';
export { strict, to, to as default } from './to.js';

export type { CatchOptions } from './types/catching.js';
export type { Options } from './types/options.js';
export type { Result } from './types/result.js';
export type { Rule } from './types/rule.js';
export type { To } from './types/signatures.js';
