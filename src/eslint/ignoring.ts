// How to say that ignoring an error is meant. Each form is clean under typescript-eslint's
// `strictTypeChecked`, which `void (await to(…))` is not.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Callee } from './analysis/options.js';
import type { Problem } from './problems.js';
import { destinationOf, variableAt, type Node, type SourceCode } from './syntax.js';

export interface Ignoring {
  messageId: 'addVoid' | 'addEmptyRule' | 'addIgnoredName' | 'addThen';
  /** The form as a message shows it. */
  form: string;
  fix: TSESLint.ReportFixFunction;
}

export function ignoringOf(problem: Problem, mayAwait: boolean, sourceCode: SourceCode): Ignoring {
  const call = problem.node as TSESTree.CallExpression;
  const { kind, origin, creates } = problem.callee as Callee;
  const { isGathered } = problem;
  // `void to(…)` does not wait, so it is offered only where nothing else can.
  if (kind === 'sync' || !(mayAwait || isGathered)) return withVoid(call, kind === 'sync');

  const wait = isGathered || destinationOf(call).taker.type === 'AwaitExpression' ? '' : 'await ';
  // An instance or `strict` may throw what `is: []` misses, and to the drop-in it would be context.
  const takesRule = origin === 'default' && creates.length === 0 && hasOnlyOperation(call);
  if (takesRule) return withEmptyRule(call, wait, sourceCode);

  const statement = call.parent.type === 'AwaitExpression' ? call.parent.parent : call.parent;
  return statement.type === 'ExpressionStatement'
    ? withIgnoredName(statement, wait, sourceCode)
    : withThen(call, wait);
}

const hasOnlyOperation = (call: TSESTree.CallExpression): boolean =>
  call.arguments.length === 1 && call.arguments[0]?.type !== 'SpreadElement';

const withVoid = (call: Node, isSync: boolean): Ignoring => ({
  messageId: 'addVoid',
  form: isSync ? 'void to.sync(…)' : 'void to(…)',
  fix: (fixer) => fixer.insertTextBefore(call, 'void '),
});

/** This one logs the failure too. */
function withEmptyRule(call: Node, wait: string, sourceCode: SourceCode): Ignoring {
  const last = sourceCode.getLastToken(call, { skip: 1 }) as TSESTree.Token;
  const options = last.value === ',' ? ' { is: [] }' : ', { is: [] }';
  return {
    messageId: 'addEmptyRule',
    form: 'await to(…, { is: [] })',
    fix: (fixer) => [fixer.insertTextBefore(call, wait), fixer.insertTextAfter(last, options)],
  };
}

function withIgnoredName(statement: Node, wait: string, sourceCode: SourceCode): Ignoring {
  // A declaration needs braces after an `if`, a loop or a `case`.
  const isInBlock = /^(Program|BlockStatement)$/.test((statement.parent as Node).type);
  const [open, close] = isInBlock ? ['', ''] : ['{ ', ' }'];
  const start = `${open}const [${freeName(statement, sourceCode)}] = ${wait}`;
  return {
    messageId: 'addIgnoredName',
    form: 'const [_err] = await to(…)',
    fix: (fixer) => [
      fixer.insertTextBefore(statement, start),
      fixer.insertTextAfter(statement, close),
    ],
  };
}

/** `_err`, or else `_err2`, `_err3` and so on. */
function freeName(place: Node, sourceCode: SourceCode): string {
  let name = '_err';
  for (let count = 2; variableAt(place, name, sourceCode); count++) name = `_err${count}`;
  return name;
}

/** For a call inside an expression, where nothing can be declared. */
const withThen = (call: Node, wait: string): Ignoring => ({
  messageId: 'addThen',
  form: 'await to(…).then(() => null)',
  fix: (fixer) => [
    fixer.insertTextBefore(call, wait),
    fixer.insertTextAfter(call, '.then(() => null)'),
  ],
});
