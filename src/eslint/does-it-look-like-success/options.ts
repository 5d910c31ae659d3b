// Do the options in force surely let a failure be replaced? An option that the call does not write
// is the default for the main entry. For an instance, only its type can tell.

import type { TSESTree } from '@typescript-eslint/utils';
import { baseOf, fieldOf, type Typed } from '../analysis/types.js';
import { keyOf, unwrapped, type Node, type SourceCode } from '../syntax.js';
import { isKnownObject, isPartialType, mayHavePredicate } from './typed-rules.js';
import { isPartial } from './written-rules.js';

/** Tests for the main entry's own `to`, and for that of the drop-in, await-to-js or uffbasse. */
export type Origins = Record<'isMain' | 'isPredecessor', (callee: Node) => boolean>;

type Written = Map<string | undefined, Node>;

/** The value of each option at the call. Gives nothing unless they are all in plain sight. */
export function writtenOptions(call: TSESTree.CallExpression): Written | undefined {
  const [operation, options] = call.arguments;
  if (operation?.type === 'SpreadElement') return undefined;
  if (!options) return new Map();

  const object = unwrapped(options);
  if (object.type !== 'ObjectExpression') return undefined;
  const written: Written = new Map(
    object.properties.map((part): [string | undefined, Node] =>
      part.type === 'Property' ? [keyOf(part), part.value] : [undefined, part],
    ),
  );
  return written.has(undefined) ? undefined : written;
}

export function replacesFailures(
  { callee }: TSESTree.CallExpression,
  written: Written,
  { isMain, isPredecessor }: Origins,
  sourceCode: SourceCode,
): boolean {
  if (isPredecessor(callee)) return false;
  // Either of these two options says that replacing is meant.
  if (written.has('defaults') || written.has('log')) return false;

  const base = isMain(callee) ? undefined : baseOfCallee(callee, sourceCode);
  const inherited = (option: string): Typed | undefined => base && fieldOf(base, option);
  const hasRethrow = written.has('rethrow') || !!inherited('rethrow');

  return ['is', 'rethrow'].every((option) => {
    const own = written.get(option);
    if (own) return isPartial(own, { sourceCode, hasRethrow });

    const rule = inherited(option);
    if (!rule) return isMain(callee) || !!base;
    // An instance for the app has a predicate as `is`, which may take or throw every failure.
    return isPartialType(rule) && !(option === 'is' && mayHavePredicate(rule));
  });
}

/** `app.sync` has the options of `app`. */
function baseOfCallee(callee: Node, sourceCode: SourceCode): Typed | undefined {
  const isSync = callee.type === 'MemberExpression' && keyOf(callee) === 'sync';
  const base = baseOf(isSync ? callee.object : callee, sourceCode);
  return base && isKnownObject(base) ? base : undefined;
}
