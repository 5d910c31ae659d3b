// A call that can't return an error, or may well not, so that nobody has to take one.

import type { CallOptions, Option } from '../analysis/options.js';
import { choicesOf, fieldOf, isNothing, spellingOf, typeAt } from '../analysis/types.js';
import { unwrapped, type Node, type SourceCode } from '../syntax.js';

export const returnsNoError = (call: Node, options: CallOptions, sourceCode: SourceCode): boolean =>
  isEmptyList(options.inForce('is')) || onlyLogs(options) || hasOnlyNull(call, sourceCode);

function isEmptyList({ node, typed }: Option): boolean {
  const list = node && unwrapped(node);
  if (list?.type === 'ArrayExpression') return list.elements.length === 0;
  const item = typed?.type.getNumberIndexType();
  return !!typed && !!item && isNothing({ ...typed, type: item });
}

/**
 * `strict` with `defaults` and no `is`, which logs every failure even if the default is `undefined`.
 * An instance or options that can't be seen may be that.
 */
const onlyLogs = ({ mayBeStrict, mayHaveKey, inForce }: CallOptions): boolean =>
  mayBeStrict && mayHaveKey('defaults') && mayBeAbsent(inForce('is'));

/** In the type of an instance of `strict`, 'implied' stands for no `is`. */
const mayBeAbsent = ({ node, typed }: Option): boolean =>
  !node &&
  (!typed || choicesOf(typed).some((type) => isNothing(type) || spellingOf(type) === '"implied"'));

/** Whether its tuple is `[null, result]` alone. */
function hasOnlyNull(call: Node, sourceCode: SourceCode): boolean {
  const typed = typeAt(call, sourceCode);
  const tuple = typed?.checker.getAwaitedType(typed.type);
  const error = typed && tuple && !tuple.isUnion() && fieldOf({ ...typed, type: tuple }, '0');
  return !!error && spellingOf(error) === 'null';
}
