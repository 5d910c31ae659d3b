// Does a rule of this type surely leave some failure unmatched?

import { choicesOf, spellingOf, type Typed } from '../analysis/types.js';

export const isPartialName = (name: string): boolean => name !== 'any' && name !== 'unmatched';

/** A union is a condition, or a rule that is not known. */
export const isPartialType = (rule: Typed): boolean => itemsOf(rule).every(isPartialItem);

export const mayHavePredicate = (rule: Typed): boolean =>
  itemsOf(rule).some(({ type }) => type.getCallSignatures().length > 0 && !isClass(type));

/** As against `any`, `string`, a union and a type parameter. */
export const isKnownObject = ({ type }: Typed): boolean =>
  (!!type.getSymbol() || type.isIntersection()) && !type.isTypeParameter();

/** What a list may hold, or else the rule itself. */
function itemsOf({ type, checker }: Typed): Typed[] {
  const item = type.getProperty('reduce') && type.getNumberIndexType();
  return item ? choicesOf({ type: item, checker }) : [{ type, checker }];
}

function isPartialItem(item: Typed): boolean {
  const { type } = item;
  if (type.isStringLiteral()) return isPartialName(type.value);
  const spelling = spellingOf(item);
  // The items of `[]` are `never`, or `undefined` without `strictNullChecks`.
  if (spelling === 'never' || spelling === 'undefined') return true;
  return isKnownObject(item) && !typesOfAll.test(spelling);
}

/** `Error`, `isError`, `() => true` and the like. */
const typesOfAll = /^((Error|Object|Boolean)Constructor|{})$| is Error$|=> true$/;

/** A built-in class can be called too. */
const isClass = (type: Typed['type']): boolean => type.getConstructSignatures().length > 0;
