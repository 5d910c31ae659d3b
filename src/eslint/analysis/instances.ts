// What the type of an instance says about its options. Any instance fits plain `To`, so a type that
// lacks an option proves nothing until we know where the instance comes from.

import type * as ts from 'typescript';
import type { Node, SourceCode } from '../syntax.js';
import { isKnownObject, typeAt, type Typed } from './types.js';

export interface Base extends Typed {
  /** Whether the instance has no options but these. */
  isComplete: boolean;
}

/** The `Base` of a node whose type is our `To<Base>`. */
export function baseOf(node: Node, sourceCode: SourceCode): Base | undefined {
  const typed = typeAt(node, sourceCode);
  if (!typed || !baseIn(typed.type)) return undefined;

  // In `const to: To = create(…)`, the annotation hides the options.
  const { checker, counterpart } = typed;
  const value = valueOf(counterpart, checker);
  const given = value && checker.getTypeAtLocation(value);
  const source = given && given !== typed.type && baseIn(given) ? value : counterpart;
  const type = baseIn(checker.getTypeAtLocation(source)) as ts.Type;
  return { type, checker, isComplete: isKnownObject(type) && isComplete(source, checker) };
}

/** Another library may have a `To` too, but not with our type parameters. */
function baseIn(type: ts.Type): ts.Type | undefined {
  const parameters = type.getCallSignatures()[0]?.getTypeParameters();
  const names = parameters?.map(({ symbol }) => symbol.name).join();
  const isOurs = type.getSymbol()?.name === 'To' && names === 'Value,Err,Operation,Given';
  return isOurs ? (type as ts.TypeReference).typeArguments?.[0] : undefined;
}

/** Follows `create` and constants back to this package, or else to a type that names an `is`. */
function isComplete(node: ts.Node, checker: ts.TypeChecker, seen: ts.Node[] = []): boolean {
  const method = (node as ts.CallExpression).expression as ts.PropertyAccessExpression | undefined;
  if (method?.name?.text === 'create') return isComplete(method.expression, checker, seen);
  if (isFromPackage(node, checker)) return true;

  const type = checker.getTypeAtLocation(node);
  const value = valueOf(node, checker);
  return value && checker.getTypeAtLocation(value) === type && !seen.includes(value)
    ? isComplete(value, checker, [...seen, value])
    : !!baseIn(type)?.getProperty('is');
}

/** `SymbolFlags.Alias`, which an imported name has, and `NodeFlags.Const`. */
const [alias, constant] = [1 << 21, 2];

/** Whether a name, or `all` in `all.to`, is imported from the main entry by way of any modules. */
function isFromPackage(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { name, expression } = node as ts.PropertyAccessExpression;
  let symbol = checker.getSymbolAtLocation(name && expression ? expression : node);
  for (; symbol && symbol.flags & alias; symbol = checker.getImmediateAliasedSymbol(symbol)) {
    // TypeScript makes up a `default` for CommonJS, and throws if it is asked what that stands for.
    if (!symbol.declarations?.length) return false;
    if (symbol.declarations.some(namesPackage)) return true;
  }
  return false;
}

/** Whether the statement that has `node` names the main entry. */
const namesPackage = (node: ts.Node): boolean =>
  node.parent?.parent ? namesPackage(node.parent) : /['"]await-bounce['"]/.test(node.getText());

/** The value of a `const`, a default export or a `satisfies`. A `let` may have another by now. */
function valueOf(node: ts.Node, checker: ts.TypeChecker): ts.Node | undefined {
  const hasOnlyOperand = 'expression' in node && !('name' in node || 'arguments' in node);
  if (hasOnlyOperand) return node.expression as ts.Node;

  const symbol = checker.getSymbolAtLocation(node);
  const target = symbol && symbol.flags & alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.valueDeclaration;
  // The declaration of a module is its file, which has no parent.
  if (!declaration?.parent) return undefined;
  if (target?.name === 'default') return (declaration as ts.ExportAssignment).expression;
  const { parent, initializer } = declaration as ts.VariableDeclaration;
  return parent.flags & constant ? initializer : undefined;
}
