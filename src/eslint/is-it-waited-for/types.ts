// What the type checker says of an operation.

import type { Type, TypeChecker } from 'typescript';
import { typeAt } from '../analysis/types.js';
import type { Node, SourceCode } from '../syntax.js';

type Kind = 'promises' | 'observable' | 'asyncIterable' | undefined;

interface Verdict {
  kind: Kind;
  /** Whether the node is a function, and the kind is that of what it returns. */
  isReturned: boolean;
}

/** Gives nothing if there are no types, or if the type is `any`. */
export function verdictByType(
  node: Node,
  isCalled: boolean,
  sourceCode: SourceCode,
): Verdict | undefined {
  const typed = typeAt(node, sourceCode);
  if (!typed) return undefined;

  const { checker } = typed;
  const types = membersOf(typed.type, checker);
  if (types.every((type) => type.getProperties().length + type.getCallSignatures().length === 0))
    return undefined;

  const signatures =
    isCalled && !types.some(isThenable) ? types.flatMap((type) => type.getCallSignatures()) : [];
  const returned = signatures.flatMap((signature) => membersOf(signature.getReturnType(), checker));
  const isReturned = signatures.length > 0;
  const [kind, ...others] = (isReturned ? returned : types).map((type) => kindOf(type, checker));
  return { kind: others.every((other) => other === kind) ? kind : undefined, isReturned };
}

/** The members of a union but `null` and `undefined`. A type parameter stands for its constraint. */
function membersOf(type: Type, checker: TypeChecker): Type[] {
  const apparent = checker.getApparentType(type).getNonNullableType();
  return apparent.isUnion() ? apparent.types : [apparent];
}

const isThenable = (type: Type): boolean => !!type.getProperty('then');

function kindOf(type: Type, checker: TypeChecker): Kind {
  if (isThenable(type)) return undefined;
  const item = type.getProperty('length') && type.getNumberIndexType();
  if (item && membersOf(item, checker).some(isThenable)) return 'promises';
  // A store has `subscribe` too, and a stream has `pipe`.
  if (type.getProperty('subscribe') && type.getProperty('pipe')) return 'observable';
  const iterates = type.getProperties().some(({ name }) => name.startsWith('__@asyncIterator'));
  return iterates ? 'asyncIterable' : undefined;
}
