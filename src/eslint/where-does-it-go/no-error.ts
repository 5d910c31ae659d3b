// A call that can't return an error, or may well not, so that nobody has to take one.

import type { CallOptions, Option } from '../analysis/options.js';
import { choicesOf, fieldOf, isNothing, spellingOf, typeAt } from '../analysis/types.js';
import { unwrapped, type Node, type SourceCode } from '../syntax.js';

export const returnsNoError = (call: Node, options: CallOptions, sourceCode: SourceCode): boolean =>
  isEmptyList(options.inForce('is')) || onlyReplaces(options) || hasOnlyNull(call, sourceCode);

function isEmptyList({ node, typed }: Option): boolean {
  const list = node && unwrapped(node);
  if (list?.type === 'ArrayExpression') return list.elements.length === 0;
  const item = typed?.type.getNumberIndexType();
  return !!typed && !!item && isNothing({ ...typed, type: item });
}

/** `strict` with `defaults` and no `is`. An instance or options that can't be seen may be that. */
function onlyReplaces({ mayBeStrict, inForce }: CallOptions): boolean {
  if (!mayBeStrict) return false;
  const [is, defaults] = [inForce('is'), inForce('defaults')];
  if (defaults.mayBeHidden) return !is.node && (!is.typed || mayBeUndefined(is));
  if (!defaults.node && !defaults.typed) return false;
  return is.source === 'unknown' || (is.source === 'absent' && !mayBeUndefined(defaults));
}

const mayBeUndefined = ({ typed }: Option): boolean => !!typed && choicesOf(typed).some(isNothing);

/** Whether its tuple is `[null, result]` alone. */
function hasOnlyNull(call: Node, sourceCode: SourceCode): boolean {
  const typed = typeAt(call, sourceCode);
  const tuple = typed?.checker.getAwaitedType(typed.type);
  const error = typed && tuple && !tuple.isUnion() && fieldOf({ ...typed, type: tuple }, '0');
  return !!error && spellingOf(error) === 'null';
}
