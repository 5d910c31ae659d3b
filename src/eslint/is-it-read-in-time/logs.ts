// Checks of the error that only log it, and let the failure go on.

import {
  destinationOf,
  isDiscarded,
  isWrapper,
  pathOf,
  type Node,
  type SourceCode,
} from '../syntax.js';
import { halvesOf } from '../where-does-it-go/halves.js';
import { CallsAt, enclosedIn } from './calls.js';

/** `console.error`, `this.logger.warn`, `log`. Not `fatal`, which may end the process. */
const logger = /(^|\.)(console|_?log(ger)?)\.(debug|error|info|log|trace|warn)$|^(this\.)?log$/i;
const formatter = /^(JSON\.stringify|String)$|\.toString$/;

export interface Logs {
  /** The reads of the error in such a check: in its test, and in what it logs. */
  reads: CallsAt;
  /** The other branches of those checks, which do not run after a failure. */
  skipped: CallsAt;
}

export function findLogs(errorReads: CallsAt, sourceCode: SourceCode): Logs {
  const logging = new CallsAt();
  const skipped = new CallsAt();
  for (const [read, calls] of errorReads) {
    const [failed, other] = branchesOf(halvesOf(read)?.[0] ?? read, true);
    if (!failed || !onlyLogs(failed, sourceCode)) continue;
    logging.add(read, calls);
    logging.add(failed, calls);
    if (other) skipped.add(other, calls);
  }
  const reads = logging.size > 0 ? errorReads.narrow(enclosedIn(logging)) : logging;
  return { reads, skipped };
}

/** What runs after a failure and what does not, if `test` is `truth` then and decides that. */
function branchesOf(test: Node, truth: boolean): (Node | null)[] {
  const { taker } = destinationOf(test);
  switch (taker.type) {
    case 'UnaryExpression':
      return taker.operator === '!' ? branchesOf(taker, !truth) : [];
    case 'BinaryExpression':
      return /^[=!]=/.test(taker.operator) && isNullish(taker.right)
        ? branchesOf(taker, taker.operator.startsWith('!'))
        : [];
    case 'LogicalExpression':
      return taker.operator === '&&' && truth && isDiscarded(taker) ? [taker.right] : [];
    case 'IfStatement':
      return truth ? [taker.consequent, taker.alternate] : [taker.alternate, taker.consequent];
    default:
      return [];
  }
}

const isNullish = (node: Node): boolean =>
  pathOf(node) === 'undefined' || (node.type === 'Literal' && node.raw === 'null');

function onlyLogs(node: Node, sourceCode: SourceCode): boolean {
  if (node.type === 'BlockStatement') return node.body.every((part) => onlyLogs(part, sourceCode));
  if (node.type === 'ExpressionStatement' || isWrapper(node))
    return onlyLogs(node.expression, sourceCode);
  return (
    node.type === 'CallExpression' &&
    logger.test(pathOf(node.callee)) &&
    returnsForSure(node, sourceCode)
  );
}

/** Any call but a log or a conversion to text may throw or end the process. */
function returnsForSure(node: Node, sourceCode: SourceCode): boolean {
  if (
    node.type === 'CallExpression' &&
    ![logger, formatter].some((name) => name.test(pathOf(node.callee)))
  )
    return false;
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  return (sourceCode.visitorKeys[node.type] as string[])
    .flatMap((key) => fields[key])
    .every((child) => !child || returnsForSure(child, sourceCode));
}
