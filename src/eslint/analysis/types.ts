// What the type checker knows, where the parser offers one. TypeScript itself is not loaded: the
// checker and its types have all the methods needed.

import type * as ts from 'typescript';
import type { Node, SourceCode } from '../syntax.js';

export interface Typed {
  type: ts.Type;
  checker: ts.TypeChecker;
}

/** Gives nothing if there is no type information. */
export function typeAt(
  node: Node,
  sourceCode: SourceCode,
): (Typed & { counterpart: ts.Node }) | undefined {
  const program = sourceCode.parserServices?.program;
  // The nodes of a Vue template are not in the map.
  const counterpart = sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(node);
  if (!program || !counterpart) return undefined;

  const checker = program.getTypeChecker();
  return { type: checker.getTypeAtLocation(counterpart), checker, counterpart };
}

export function fieldOf({ type, checker }: Typed, name: string): Typed | undefined {
  const field = type.getProperty(name);
  return field && { type: checker.getTypeOfSymbol(field), checker };
}

/** The members of a union, or else the type itself. */
export const choicesOf = ({ type, checker }: Typed): Typed[] =>
  (type.isUnion() ? type.types : [type]).map((member) => ({ type: member, checker }));

/** Such as `any` or `never`. */
export const spellingOf = ({ type, checker }: Typed): string => checker.typeToString(type);

/** The items of `[]` are `never`, or `undefined` without `strictNullChecks`. */
export const isNothing = (typed: Typed): boolean => /^(never|undefined)$/.test(spellingOf(typed));

/** As against `any`, `string`, a union and a type parameter. */
export const isKnownObject = (type: ts.Type): boolean =>
  (!!type.getSymbol() || type.isIntersection()) && !type.isTypeParameter();
