import { isBoom, isSystem } from '../bounce/system.js';
import { isAbort, isBug, isNetwork, isTimeout } from '../kinds/predicates.js';
import type { RuleName } from '../types/rule.js';

export type Test = (reason: unknown) => boolean;

export const named: ReadonlyMap<unknown, Test> = /* @__PURE__ */ new Map<RuleName, Test>([
  ['system', isSystem],
  ['boom', isBoom],
  ['network', isNetwork],
  ['bug', isBug],
  ['abort', isAbort],
  ['timeout', isTimeout],
  ['any', () => true],
]);
