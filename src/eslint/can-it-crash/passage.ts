// How a failure passes one read of the error or the result. After a failure the error is truthy and
// the result is `undefined`, so this evaluates outwards from the read as far as that decides.

import { effectOf, unknown } from '../analysis/effects.js';
import { destinationOf, type Node } from '../syntax.js';
import { isLog } from './logs.js';

export interface Passage {
  /** The code that runs because of the failure, and the code that doesn't. */
  taken: Node[];
  skipped: Node[];
  /**
   * Where the value ends up: in a statement, or in a call or an assignment that may stop the failure.
   * There is none if it goes anywhere else.
   */
  end?: Node;
}

const carriers =
  /^((Array|Await|Binary|Member|Object)Expression|Property|SpreadElement|TemplateLiteral|JSX.*)$/;
const ends =
  /^((Call|New|Assignment)Expression|VariableDeclarator|(Expression|Return|Throw)Statement)$/;

export function passageOf(read: Node, valueOnFailure: unknown): Passage {
  const passage: Passage = { taken: [], skipped: [] };

  function endOf(node: Node, value: unknown): Node | undefined {
    const { value: operand, taker } = destinationOf(node);
    const effect = effectOf(taker, operand, value);
    if (effect) {
      if (effect.taken) passage.taken.push(effect.taken);
      if (effect.skipped) passage.skipped.push(effect.skipped);
      return taker.type === 'IfStatement' ? taker : endOf(taker, effect.value);
    }

    // `rows?.at(rows.length - 1)` skips the rest of its chain.
    if (value === undefined && 'optional' in taker && taker.optional) return undefined;
    if (isLog(taker)) passage.taken.push(taker);
    if (isLog(taker) || decidesNothing(taker)) return endOf(taker, unknown);
    return ends.test(taker.type) ? taker : undefined;
  }

  passage.end = endOf(read, valueOnFailure);
  return passage;
}

/** Whether a node only makes a value, as `[err]`, `err.message` and `err.code ?? 'none'` do. */
const decidesNothing = (node: Node): boolean =>
  carriers.test(node.type) || (node.type === 'LogicalExpression' && node.right.type === 'Literal');
