// Code that does nothing but log. Without types, names have to tell.

import { childrenOf, isDiscarded, pathOf, type Node, type SourceCode } from '../syntax.js';

/** `console.error`, `this.logger.warn`, `log`. Not `fatal`, which may end the process. */
const logger = /(^|\.)(console|_?log(ger)?)\.(debug|error|info|log|trace|warn)$|^(this\.)?log$/i;
const formatter = /^(JSON\.stringify|String)$|\.toString$/;

/** What may leave, or change something that a later test can see. */
const effects =
  /^(Assignment|Break|Call|Continue|Return|Tagged|Throw|Update|Variable|While|DoWhile|For|Yield)/;

/** A log or a conversion to text. Any other call may throw or end the process. */
export const isLog = (node: Node): boolean =>
  node.type === 'CallExpression' &&
  [logger, formatter].some((name) => name.test(pathOf(node.callee)));

export const onlyLogs = (node: Node, sourceCode: SourceCode): boolean =>
  (!effects.test(node.type) || isLog(node)) &&
  // A log's arguments may hold `new Date()`. On its own, `new` is there for its effect.
  !(node.type === 'NewExpression' && isDiscarded(node)) &&
  !('operator' in node && node.operator === 'delete') &&
  childrenOf(node, sourceCode).every((child) => onlyLogs(child, sourceCode));
