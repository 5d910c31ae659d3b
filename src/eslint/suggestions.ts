// The edits that an editor offers beside a report.

import type { TSESLint } from '@typescript-eslint/utils';
import { ignoringOf } from './ignoring.js';
import type { messages, Problem } from './problems.js';
import { canAwait, isWrapper, type Node } from './syntax.js';

type MessageId = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<MessageId, readonly unknown[]>>;
type Advice = Pick<TSESLint.ReportDescriptor<MessageId>, 'data' | 'suggest'>;

export function suggestionsFor(problem: Problem, context: Context): Advice {
  const { node, messageId, isReturned } = problem;
  const mayAwait = canAwait(node, context.languageOptions.sourceType);
  if (messageId === 'discarded') {
    const { form, ...suggestion } = ignoringOf(problem, mayAwait, context.sourceCode);
    const data = { ignoring: form };
    return { data, suggest: [{ ...suggestion, data }] };
  }
  if (messageId === 'missingAwait' && mayAwait) {
    return { suggest: [{ messageId: 'addAwait', fix: surround(node, 'await ', '') }] };
  }
  if (messageId === 'indexedPromise' && mayAwait) {
    return { suggest: [{ messageId: 'addParentheses', fix: parenthesize(node, context) }] };
  }
  if (messageId === 'innerAwait' && isArgument(node)) {
    return { suggest: [{ messageId: 'removeAwait', fix: removeAwait(node, context) }] };
  }
  if (messageId === 'promises' && !isReturned) {
    return { suggest: [{ messageId: 'addPromiseAll', fix: surround(node, 'Promise.all(', ')') }] };
  }
  return {};
}

const isArgument = (node: Node): boolean =>
  node.parent?.type === 'CallExpression' && node.parent.callee !== node;

function removeAwait(node: Node, { sourceCode }: Context): TSESLint.ReportFixFunction {
  return (fixer) => fixer.replaceText(node, sourceCode.getText(node).replace(/^await\s*/, ''));
}

const surround =
  (node: Node, before: string, after: string): TSESLint.ReportFixFunction =>
  (fixer) => [fixer.insertTextBefore(node, before), fixer.insertTextAfter(node, after)];

/** Turns `await to(p)[0]`, and `to(p)[0]`, into `(await to(p))[0]`. */
function parenthesize(call: Node, { sourceCode }: Context): TSESLint.ReportFixFunction {
  const start = awaitBefore(call) ?? call;
  const between = sourceCode.text.slice(start.range[0], call.range[0]).replace(/^await\s*/, '');
  const semicolon = continuesLastStatement(start, sourceCode) ? ';' : '';
  const text = `${semicolon}${between}(await ${sourceCode.getText(call)})`;
  return (fixer) => fixer.replaceTextRange([start.range[0], call.range[1]], text);
}

/** The `await` in front of a chain such as `to(p)[0].message`. */
function awaitBefore(node: Node): Node | undefined {
  const parent = node.parent as Node;
  if (parent.type === 'AwaitExpression') return parent;
  const goesOn =
    isWrapper(parent) || (parent.type === 'MemberExpression' && parent.object === node);
  return goesOn ? awaitBefore(parent) : undefined;
}

/** Whether a `(` at the start of `node` would call the line above, in code without semicolons. */
function continuesLastStatement(node: Node, sourceCode: Context['sourceCode']): boolean {
  const parent = node.parent as Node;
  if (node.type !== 'ExpressionStatement') {
    return parent.range[0] === node.range[0] && continuesLastStatement(parent, sourceCode);
  }
  const isInList = /^(Program|BlockStatement|SwitchCase)$/.test(parent.type);
  return isInList && !/^[;{:]$/.test(sourceCode.getTokenBefore(node)?.value ?? ';');
}
