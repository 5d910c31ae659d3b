// Small questions about the syntax tree.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;
export type Identifier = TSESTree.Identifier;
export type SourceCode = Readonly<TSESLint.SourceCode>;

const wrappers = [
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
];

/** Whether a node has the value of its `expression`. */
export const isWrapper = (node: Node): node is TSESTree.TSAsExpression =>
  wrappers.includes(node.type);

export const unwrapped = (node: Node): Node =>
  isWrapper(node) ? unwrapped(node.expression) : node;

/** The outermost expression to which `node` gives its value, and the node that takes it from there. */
export function destinationOf(node: Node): { value: Node; taker: Node } {
  const parent = node.parent as Node;
  const passesOn =
    isWrapper(parent) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node) ||
    (parent.type === 'LogicalExpression' && parent.right === node) ||
    (parent.type === 'SequenceExpression' && parent.expressions.at(-1) === node);
  return passesOn ? destinationOf(parent) : { value: node, taker: parent };
}

/** Whether nothing takes the value of an expression. */
export function isDiscarded(node: Node): boolean {
  const { value, taker } = destinationOf(node);
  if (taker.type === 'ForStatement') return taker.test !== value;
  return taker.type === 'ExpressionStatement' || taker.type === 'SequenceExpression';
}

/** The right side of a declaration or a plain assignment. */
export function sourceOf(node: Node): Node | undefined {
  if (node.type === 'VariableDeclarator') return node.init ?? undefined;
  return node.type === 'AssignmentExpression' && node.operator === '=' ? node.right : undefined;
}

/** The left side. */
export const targetOf = (node: Node): Node | undefined =>
  sourceOf(node) &&
  (node.type === 'VariableDeclarator' ? node.id : (node as TSESTree.AssignmentExpression).left);

/** The name or pattern that an expression is assigned to, unless its value also goes elsewhere. */
export function keeperOf(node: Node): Node | undefined {
  const { value, taker } = destinationOf(node);
  const goesOn = taker.type === 'AssignmentExpression' && !isDiscarded(taker);
  return sourceOf(taker) === value && !goesOn ? targetOf(taker) : undefined;
}

/** The step at which a name gets its value: after the right side, which may still read the old one. */
export function completionOf(name: Node): Node {
  let node = name.parent as Node;
  while (/Pattern$|^(Property|RestElement)$/.test(node.type)) node = node.parent as Node;
  if (node.type === 'AssignmentExpression' || node.type === 'VariableDeclarator') return node;
  return (isFunction(node) && ancestorsOf(name).find(isListParameter)) || name;
}

export const isFunction = (
  node: Node,
): node is TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';

/** As in `([err, row]) => …`. */
export const isListParameter = (node: Node): boolean =>
  node.type === 'ArrayPattern' && isFunction(node.parent);

export function childrenOf(node: Node, sourceCode: SourceCode): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  return (sourceCode.visitorKeys[node.type] as string[])
    .flatMap((key) => fields[key])
    .filter((child) => !!child);
}

/** Nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

/** The text of a literal. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return String(node.value);
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? node.quasis.map(({ value }) => value.cooked).join() : undefined;
}

/** The key that a node names, unless that takes running the code. */
export function keyOf(
  node: TSESTree.MemberExpression | TSESTree.Property | TSESTree.ImportSpecifier,
): string | undefined {
  const key = 'property' in node ? node.property : 'key' in node ? node.key : node.imported;
  return key.type === 'Identifier' && !('computed' in node && node.computed)
    ? key.name
    : textOf(key);
}

/** Such as `expect.not.toBe` for `expect(a).not.toBe`. */
export function pathOf(node: Node): string {
  if (isWrapper(node)) return pathOf(node.expression);
  if (node.type === 'CallExpression') return pathOf(node.callee);
  if (node.type === 'MemberExpression') return `${pathOf(node.object)}.${keyOf(node)}`;
  return node.type === 'Identifier' ? node.name : '';
}

export const isUndefined = (node: Node): boolean => pathOf(node) === 'undefined';

/** Whether the last statement of a branch is of a type that fits. */
export function endsIn(branch: Node | null | undefined, types: RegExp): boolean {
  const last = branch?.type === 'BlockStatement' ? branch.body.at(-1) : branch;
  return !!last && types.test(last.type);
}

type Variable = TSESLint.Scope.Variable;

/** The variable that `name` means at a place in the code. */
export function variableAt(
  place: Node,
  name: string,
  sourceCode: SourceCode,
): Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(place);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

export const variableOf = (identifier: Identifier, sourceCode: SourceCode): Variable | undefined =>
  variableAt(identifier, identifier.name, sourceCode);

/** The name at the one place where a variable gets a value. Gives nothing for a parameter. */
export function onlyWriteOf(variable: Variable | undefined): Node | undefined {
  if (variable?.defs[0]?.type !== 'Variable') return undefined;
  const [write, another] = variable.references.filter((reference) => reference.isWrite());
  return another ? undefined : write?.identifier;
}

/** The function, class member or program whose code `node` is part of. */
export function ownerOf(node: Node): Node {
  const parent = node.parent as Node;
  return /Function|^(Program|StaticBlock|PropertyDefinition)$/.test(parent.type)
    ? parent
    : ownerOf(parent);
}

export const isAsync = (owner: Node): boolean => 'async' in owner && owner.async;

export function canAwait(node: Node, sourceType: string | undefined): boolean {
  const owner = ownerOf(node);
  return owner.type === 'Program' ? sourceType === 'module' : isAsync(owner);
}
