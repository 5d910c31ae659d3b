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

/** The `Base` of a node whose type is `To<Base>`: the options that its instance was made from. */
export function baseOf(node: Node, sourceCode: SourceCode): Typed | undefined {
  const typed = typeAt(node, sourceCode);
  if (!typed || !isTo(typed.type)) return undefined;

  // In `const to: To = create(…)`, the annotation hides the options.
  const { checker, counterpart } = typed;
  const value = initializerOf(counterpart, checker);
  const given = value && checker.getTypeAtLocation(value);
  const { typeArguments } = (isTo(given) ? given : typed.type) as ts.TypeReference;
  return { type: typeArguments?.[0] as ts.Type, checker };
}

const isTo = (type: ts.Type | undefined): boolean =>
  type?.getSymbol()?.name === 'To' && !!type.getProperty('sync') && 'typeArguments' in type;

/** `SymbolFlags.Alias`, which an imported name has. */
const alias = 1 << 21;

function initializerOf(name: ts.Node, checker: ts.TypeChecker): ts.Node | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const target = symbol && symbol.flags & alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.valueDeclaration as ts.VariableDeclaration | undefined)?.initializer;
}
