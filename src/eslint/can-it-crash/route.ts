// The reads that a failure meets on its way from the call, and the code that it skips.

import type { Analysis } from '../analysis/analyze.js';
import { CallsAt, enclosedIn, enclosing, type Calls, type CallsOf } from '../analysis/calls.js';
import { halvesOf } from '../analysis/halves.js';
import type { Node, SourceCode } from '../syntax.js';
import { onlyLogs } from './logs.js';
import { passageOf, type Passage } from './passage.js';

export interface Route {
  reads: Read[];
  /** Gives for a node the calls whose failure does not run it. */
  skips: CallsOf;
  /** Gives for a node the calls whose failure runs it only as part of a log. */
  inLog: CallsOf;
  /** Gives for a node the calls whose result is used within it. */
  usedWithin: CallsOf;
}

/** A read of the error, or a read of the result that does not throw. */
export interface Read extends Required<Passage> {
  step: Node;
  calls: Calls;
  isError: boolean;
  /** The step at which it may stop the failure. There is none if it only logs. */
  stop: Node | undefined;
}

export function findRoute(analysis: Analysis, throwing: CallsAt): Route {
  const reads = readsOf(analysis, throwing);
  const skips = skippedCode(reads);
  const usedWithin = enclosing(analysis.resultUses.uses.map(({ step, calls }) => [step, calls]));
  const inLog = loggingCode(reads, usedWithin, analysis.sourceCode);

  // In `if (!err) show(rows)`, a failure never gets to `rows`, so that read can't stop it.
  const met = reads.map((read) =>
    read.isError ? read : { ...read, calls: read.calls.except(skips(read.step)) },
  );
  return { reads: met, skips, inLog, usedWithin };
}

function readsOf({ errorReads, resultUses, sourceCode }: Analysis, throwing: CallsAt): Read[] {
  function describe(step: Node, calls: Calls, passage: Passage): Read {
    const stop = stopOf(step, passage, sourceCode);
    const isError = errorReads.reads.has(step);
    return { ...passage, end: passage.end ?? step, step, calls, isError, stop };
  }

  // After a failure the error is some object, and the result is `undefined`.
  return [
    ...[...errorReads.reads].map(([step, calls]) =>
      describe(step, calls, passageOf(errorAt(step), {})),
    ),
    ...resultUses.uses
      .filter(({ step }) => !throwing.has(step))
      .map(({ step, use, calls }) => describe(step, calls, passageOf(use, undefined))),
  ];
}

/** `err` itself, or `pair[0]` for a read of `pair`. */
function errorAt(read: Node): Node {
  const half = halvesOf(read)?.[0];
  return half?.type === 'MemberExpression' ? half : read;
}

/**
 * A stop is as late as is sure, so that the other arguments of a call, and the branch of an `if`, are
 * still reached. Here it is after `reply`, and `rows[0]` comes first:
 *
 *     reply(err, rows[0]);
 */
function stopOf(step: Node, { taken, end }: Passage, sourceCode: SourceCode): Node | undefined {
  const acting = taken.find((code) => !onlyLogs(code, sourceCode));
  if (!end || (acting && !acting.type.endsWith('Statement'))) return step;
  return acting || !end.type.endsWith('Statement') ? end : undefined;
}

/** Such as the body of `if (!err) { … }`. */
function skippedCode(reads: Read[]): CallsOf {
  const code = new CallsAt();
  for (const { skipped, calls } of reads) for (const node of skipped) code.add(node, calls);
  return enclosedIn(code);
}

/**
 * The branches in which a failure is only logged, and the result is not used.
 *
 *     if (err) console.error(err.stack || err);
 */
function loggingCode(reads: Read[], usedWithin: CallsOf, sourceCode: SourceCode): CallsOf {
  const logs = new CallsAt();
  for (const { step, calls, taken } of reads) {
    for (const code of taken) {
      const isBranch = code.range[0] > step.range[0];
      if (isBranch && onlyLogs(code, sourceCode)) logs.add(code, calls.except(usedWithin(code)));
    }
  }
  return enclosedIn(logs);
}
