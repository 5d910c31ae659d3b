// Is a rule of this type narrow? That is, does it surely leave some failure unmatched?

import type * as ts from 'typescript';
import { choicesOf, isKnownObject, isNothing, spellingOf, type Typed } from '../analysis/types.js';

export const isNarrowName = (name: string): boolean => name !== 'any' && name !== 'unmatched';

/** A union is a condition, or a rule that is not known. */
export const isNarrowType = (rule: Typed): boolean => itemsOf(rule).every(isNarrowItem);

/** An instance's predicate may take or throw every failure, as `is` or if `create` spells it out. */
export const isNarrowOnInstance = (rule: Typed, option: string): boolean =>
  isNarrowType(rule) &&
  !itemsOf(rule).some(
    ({ type }) => isPredicate(type) && (option === 'is' || isInCall(type.symbol?.valueDeclaration)),
  );

const isInCall = (node?: ts.Node): boolean =>
  !!node && ('arguments' in node || isInCall(node.parent));

/** What a list may hold, or else the rule itself. */
function itemsOf({ type, checker }: Typed): Typed[] {
  const item = type.getProperty('reduce') && type.getNumberIndexType();
  return item ? choicesOf({ type: item, checker }) : [{ type, checker }];
}

function isNarrowItem(item: Typed): boolean {
  const { type } = item;
  if (type.isStringLiteral()) return isNarrowName(type.value);
  return isNothing(item) || (isKnownObject(type) && !typesOfAll.test(spellingOf(item)));
}

/** `Error`, `isError`, `() => true` and the like. */
const typesOfAll = /^((Error|Object|Boolean)Constructor|{})$| is Error$|=> true$/;

/** A built-in class can be called too. */
const isPredicate = (type: ts.Type): boolean =>
  type.getCallSignatures().length > 0 && type.getConstructSignatures().length === 0;
