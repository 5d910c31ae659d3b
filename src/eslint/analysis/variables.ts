// Where a variable is read and written.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { ancestorsOf, completionOf, ownerOf, variableAt, variableOf } from '../syntax.js';
import type { Identifier, Node, SourceCode } from '../syntax.js';
import { CallsAt } from './calls.js';

export interface Variable {
  /** Steps of the flow. `a ??= b` is in both lists, and `typeof a` in a type is in neither. */
  reads: Node[];
  writes: Node[];
  /** A global, an export, or a variable that a template or an `exported` comment has marked. */
  isPublic: boolean;
  /** Whether a `catch`, or code outside the function of `assignment`, may read it. */
  isExposed(assignment: Node): boolean;
  /** Whether it is exposed, or a closure reads it. The flow shows none of those reads. */
  isShared(assignment: Node): boolean;
}

const described = new WeakMap<TSESLint.Scope.Variable, Variable>();
const tags = new WeakMap<TSESLint.Scope.Variable, Set<Node>>();

/** `<Page />` and `<mod.Page />` read a variable, but ESLint's default parser says so only from 10 on. */
export function recordTags(sourceCode: SourceCode): TSESLint.RuleListener {
  function record(tag: TSESTree.JSXIdentifier): void {
    const variable = variableAt(tag, tag.name, sourceCode);
    if (variable) tags.set(variable, (tags.get(variable) ?? new Set<Node>()).add(tag));
  }
  return {
    'JSXOpeningElement > JSXIdentifier[name=/^[^a-z]/]': record,
    'JSXMemberExpression > JSXIdentifier.object': record,
  };
}

export function variableNamed(name: Identifier, sourceCode: SourceCode): Variable | undefined {
  const variable = variableOf(name, sourceCode);
  if (variable && !described.has(variable)) described.set(variable, describe(variable));
  return variable && described.get(variable);
}

/** The variable that the error goes to, unless ignoring it is meant or it can't be followed. */
export function errorVariable(name: Identifier, sourceCode: SourceCode): Variable | undefined {
  const variable = name.name.startsWith('_') ? undefined : variableNamed(name, sourceCode);
  return variable?.isShared(completionOf(name)) ? undefined : variable;
}

/** Whether a result has a default, or may be tested in a `catch` or outside its function. */
export const mayBeMended = (name: Identifier, sourceCode: SourceCode): boolean =>
  name.parent.type === 'AssignmentPattern' ||
  !!variableNamed(name, sourceCode)?.isExposed(completionOf(name));

/** Whether a variable is declared with its only value. */
export const isDeclaredOnce = ({ writes }: Variable): boolean =>
  writes.length === 1 && writes[0]?.type === 'VariableDeclarator';

/** Every write to these variables, with the calls whose values it replaces. */
export function writesTo(variables: CallsAt<Variable>): CallsAt {
  const writes = new CallsAt();
  variables.forEach((calls, variable) =>
    variable.writes.forEach((step) => writes.add(step, calls)),
  );
  return writes;
}

function describe(variable: TSESLint.Scope.Variable): Variable {
  const { defs, references, eslintUsed } = variable;
  const [def] = defs;
  const known = references
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier)
    .filter(({ parent }) => !/^TS(TypeQuery|QualifiedName)$/.test(parent.type));
  const reads = [...new Set([...known, ...(tags.get(variable) ?? [])])];
  const writes = references
    .filter((reference) => reference.isWrite())
    .map(({ identifier }) => completionOf(identifier));

  const isPublic =
    !def ||
    !!eslintUsed ||
    def.parent?.parent?.type === 'ExportNamedDeclaration' ||
    known.some(({ parent }) => parent.type === 'ExportSpecifier');
  const home = isPublic || reads.length === 0 ? undefined : ownerOf(def.name);
  const readers = [...new Set(reads.map(ownerOf))];
  // Any line of a `try` may lead to its `catch`, but code paths show only the first and the last.
  const tries = new Set<Node>(
    reads
      .flatMap(ancestorsOf)
      .flatMap((node) => (node.type === 'CatchClause' ? node.parent.block : [])),
  );

  const isExposed = (assignment: Node): boolean =>
    isPublic ||
    (!!home && home !== ownerOf(assignment)) ||
    ancestorsOf(assignment).some((node) => tries.has(node));
  const isShared = (assignment: Node): boolean =>
    isExposed(assignment) || readers.some((reader) => reader !== ownerOf(assignment));
  return { reads, writes, isPublic, isExposed, isShared };
}
