import { isAbort, isBoom, isBug, isNetwork, isSystem, isTimeout } from '../kinds/predicates.js';
import type { RuleName } from '../types/rule.js';

export const named: Record<RuleName, (reason: unknown) => boolean> = {
  system: isSystem,
  boom: isBoom,
  network: isNetwork,
  bug: isBug,
  abort: isAbort,
  timeout: isTimeout,
  any: () => true,
};
