// Do the options in force surely let a failure be replaced? They do if `is` and `rethrow` are both
// narrow. A rule is narrow if it surely leaves some failure unmatched.

import type { CallOptions } from '../analysis/options.js';
import type { SourceCode } from '../syntax.js';
import { isNarrowOnInstance } from './typed-rules.js';
import { isNarrow } from './written-rules.js';

export function replacesFailures(options: CallOptions, sourceCode: SourceCode): boolean {
  if (options.mayBeStrict || options.callee.origin === 'predecessor') return false;
  // Either of these two options says that replacing is meant.
  if (['defaults', 'log'].some((name) => options.atCall(name).source !== 'absent')) return false;
  // What `sync` runs is most often a parser, and all that a parser throws comes back by default.
  if (options.callee.kind === 'sync' && options.inForce('is').source === 'absent') return false;

  return ['is', 'rethrow'].every((name) => {
    const { source, node, typed } = options.inForce(name);
    if (node && !isNarrow(node, sourceCode)) return false;
    if (source === 'instance') return !!typed && isNarrowOnInstance(typed, name);
    return !!node || source === 'absent';
  });
}
