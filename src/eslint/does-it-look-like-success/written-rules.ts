// Is a rule that a call writes narrow? Its code decides, if that is in the file. If not its type
// does, and without types its name.

import { spellingOf, typeAt } from '../analysis/types.js';
import { onlyWriteOf, pathOf, sourceOf, textOf, unwrapped, variableOf } from '../syntax.js';
import type { Identifier, Node, SourceCode } from '../syntax.js';
import { isNarrowPredicate } from './predicates.js';
import { isNarrowName, isNarrowType } from './typed-rules.js';

const namesOfAll = /(^|\.)(Error|Object|Boolean|isError|isNativeError)$/;

/** Any other variable, such as `rule` or `mode`, could hold `'any'` or `'unmatched'`. */
const namesOfSome = [
  /(^|\.)[A-Z]\w*[a-z]\w*$/, // a class
  /(^|\.)(is[A-Z]\w*|has[A-Z]\w*|unstable_rethrow)$/, // a predicate
  /^AbortSignal\.|(signal|deadline|cancel)$/i,
];

/** `seen` has the definitions on the way here, so that `var a = b, b = a` ends. */
export function isNarrow(rule: Node, sourceCode: SourceCode, seen: Node[] = []): boolean {
  const verdict = verdictByCode(rule, sourceCode, seen);
  if (verdict !== undefined) return verdict;

  const typed = typeAt(rule, sourceCode);
  if (typed && spellingOf(typed) !== 'any') return isNarrowType(typed);
  return namesOfSome.some((name) => name.test(pathOf(rule)));
}

function verdictByCode(rule: Node, sourceCode: SourceCode, seen: Node[]): boolean | undefined {
  const isNarrowPart = (part: Node | null): boolean => !!part && isNarrow(part, sourceCode, seen);
  if (namesOfAll.test(pathOf(rule))) return false;
  const node = unwrapped(rule);
  const text = textOf(node);
  if (text !== undefined) return isNarrowName(text);

  switch (node.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return false;
    case 'ArrayExpression':
      return node.elements.every(isNarrowPart);
    case 'ObjectExpression':
      return node.properties.some(({ type }) => type === 'Property');
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return isNarrowPredicate(node.body, isNarrowPart);
    case 'CallExpression':
      return /(^|\.)causedBy$/.test(pathOf(node)) ? node.arguments.every(isNarrowPart) : undefined;
    case 'Identifier': {
      const definition = definitionOf(node, sourceCode);
      if (!definition || seen.includes(definition)) return undefined;
      return verdictByCode(definition, sourceCode, [...seen, definition]);
    }
  }
}

/** The function that a name declares, or the only value that it is given. */
function definitionOf(name: Identifier, sourceCode: SourceCode): Node | undefined {
  const variable = variableOf(name, sourceCode);
  const def = variable?.defs[0];
  if (def?.type === 'FunctionName') return def.node;
  const target = onlyWriteOf(variable);
  return target && sourceOf(target.parent as Node);
}
