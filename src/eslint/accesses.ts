// Where a variable is read and written.

import type { TSESLint } from '@typescript-eslint/utils';
import { contains, ownerOf, type Node } from './syntax.js';

type Variable = TSESLint.Scope.Variable;

/** The steps that read and that write a variable. `a ??= b` does both, and `typeof a` in a type neither. */
export function accessesOf(variable: Variable | undefined): { reads: Node[]; writes: Node[] } {
  const references = variable?.references ?? [];
  return {
    reads: references
      .filter((reference) => reference.isRead())
      .map(({ identifier }) => identifier)
      .filter(({ parent }) => !/^TS(TypeQuery|QualifiedName)$/.test(parent.type)),
    writes: references
      .filter((reference) => reference.isWrite())
      .map(({ identifier }) => completionOf(identifier)),
  };
}

/** A name gets its value only after the right side has run, which may still read the old one. */
function completionOf(name: Node): Node {
  let node = name.parent as Node;
  while (/Pattern$|^(Property|RestElement)$/.test(node.type)) node = node.parent as Node;
  return node.type === 'AssignmentExpression' || node.type === 'VariableDeclarator' ? node : name;
}

/** Whether code may read the variable at times that the flow around `assignment` does not show. */
export function isShared(variable: Variable, reads: Node[], assignment: Node): boolean {
  const [def] = variable.defs;
  // A global, or a variable that a template or an `exported` comment has marked.
  if (!def || variable.eslintUsed) return true;
  if (def.parent?.parent?.type === 'ExportNamedDeclaration') return true;

  const owner = ownerOf(assignment);
  const outlivesCall = ownerOf(def.name) !== owner;
  return reads.some(
    (read) =>
      outlivesCall ||
      ownerOf(read) !== owner ||
      read.parent?.type === 'ExportSpecifier' ||
      isInCatchOf(assignment, read),
  );
}

/** Any line of a `try` may lead to its `catch`, but code paths show only the first and the last. */
function isInCatchOf(assignment: Node, node: Node): boolean {
  if (node.type === 'CatchClause' && contains(node.parent.block, assignment)) return true;
  return !!node.parent && isInCatchOf(assignment, node.parent);
}
