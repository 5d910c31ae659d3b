// Which `to` is it? Only the main entry's own has options that are known without types.

import type { Node, SourceCode } from '../syntax.js';
import { recognizeCallees } from './callee.js';
import { mainEntry, onlyFrom, predecessors } from './modules.js';

type Test = (callee: Node) => boolean;

/** A callee that passes neither test is an instance. */
export function recognizeOrigins(sourceCode: SourceCode): { isMain: Test; isPredecessor: Test } {
  function comesFrom(modules: string[]): Test {
    const kindOf = recognizeCallees(sourceCode, {
      exportsOf: onlyFrom(modules),
      skipsCreated: true,
    });
    return (callee) => typeof kindOf(callee) === 'string';
  }
  return { isMain: comesFrom([mainEntry]), isPredecessor: comesFrom(predecessors) };
}
