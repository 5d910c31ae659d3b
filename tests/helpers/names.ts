import * as api from '../../src/index.js';

export const predicates = {
  system: api.isSystem,
  boom: api.isBoom,
  network: api.isNetwork,
  bug: api.isBug,
  abort: api.isAbort,
  timeout: api.isTimeout,
};

/** All the rule names that a reason answers to. */
export const namesOf = (reason) =>
  Object.keys(predicates)
    .filter((name) => predicates[name](reason))
    .join(' ');
