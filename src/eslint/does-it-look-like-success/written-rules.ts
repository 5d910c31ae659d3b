// Does a rule that a call writes surely leave some failure unmatched? Its code decides, if that is
// in the file. If not its type does, and without types its name.

import type { TSESTree } from '@typescript-eslint/utils';
import { spellingOf, typeAt } from '../analysis/types.js';
import { onlyWriteOf, pathOf, sourceOf, textOf, unwrapped, variableOf } from '../syntax.js';
import type { Identifier, Node, SourceCode } from '../syntax.js';
import { isPartialName, isPartialType } from './typed-rules.js';

interface Setting {
  sourceCode: SourceCode;
  hasRethrow: boolean;
  /** The definitions on the way here, so that `var a = b, b = a` ends. */
  seen?: Node[];
}

const namesOfAll = /(^|\.)(Error|Object|Boolean|isError|isNativeError)$/;

/** Any other variable, such as `rule` or `mode`, could hold `'any'` or `'unmatched'`. */
const namesOfSome = [
  /(^|\.)[A-Z]\w*[a-z]\w*$/, // a class
  /(^|\.)(is[A-Z]\w*|has[A-Z]\w*|unstable_rethrow)$/, // a predicate
  /^AbortSignal\.|(signal|deadline|cancel)$/i,
];

export function isPartial(rule: Node, setting: Setting): boolean {
  const verdict = verdictByCode(rule, setting);
  if (verdict !== undefined) return verdict;

  const typed = typeAt(rule, setting.sourceCode);
  if (typed && spellingOf(typed) !== 'any') return isPartialType(typed);
  return namesOfSome.some((name) => name.test(pathOf(rule)));
}

function verdictByCode(rule: Node, setting: Setting): boolean | undefined {
  if (namesOfAll.test(pathOf(rule))) return false;
  const node = unwrapped(rule);
  const text = textOf(node);
  if (text !== undefined) return isPartialName(text);

  switch (node.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return false;
    case 'ArrayExpression':
      return node.elements.every((item) => !!item && isPartial(item, setting));
    case 'ObjectExpression':
      return node.properties.some(({ type }) => type === 'Property');
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return !mayAlwaysHold(lastAnswerOf(node.body), setting);
    case 'CallExpression':
      return /(^|\.)causedBy$/.test(pathOf(node))
        ? node.arguments.every((inner) => isPartial(inner, setting))
        : undefined;
    case 'Identifier': {
      const { seen = [], sourceCode } = setting;
      const definition = definitionOf(node, sourceCode);
      if (!definition || seen.includes(definition)) return undefined;
      return verdictByCode(definition, { ...setting, seen: [...seen, definition] });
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

/** What a predicate gives for a reason that nothing before its last line has dealt with. */
function lastAnswerOf(body: Node): Node {
  if (body.type !== 'BlockStatement') return body;
  const last = body.body.at(-1) as TSESTree.ReturnStatement | undefined;
  return (last?.type === 'ReturnStatement' ? last.argument : last) ?? body;
}

/** `true`, a test for any Error, or `!isBug(reason)` beside a `rethrow` that may take the bugs. */
function mayAlwaysHold(answer: Node, setting: Setting): boolean {
  if (answer.type === 'LogicalExpression') {
    const sides = [answer.left, answer.right].map((side) => mayAlwaysHold(side, setting));
    return answer.operator === '&&' ? !sides.includes(false) : sides.includes(true);
  }
  if ('operator' in answer && answer.operator.startsWith('!')) return setting.hasRethrow;
  if (answer.type === 'Literal') return !!answer.value;
  const tested = answer.type === 'BinaryExpression' ? answer.right : answer;
  return answer.type === 'ThrowStatement' || namesOfAll.test(pathOf(tested));
}
