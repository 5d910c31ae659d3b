// Can a failure reach a use that throws on `undefined`?
//
// The failure sets out at the call. It passes a read of the error or the result as long as all that
// it causes there is a log. Any other read may stop it, and so does a new value for the result. A use
// is reported only if no path to it has such a stop.

import type { Analysis, Verdict } from '../analysis/analyze.js';
import {
  CallsAt,
  enclosedIn,
  enclosing,
  firstOfEach,
  nthCall,
  type Calls,
} from '../analysis/calls.js';
import { crashes } from '../analysis/places.js';
import { mayBeMended, writesTo } from '../analysis/variables.js';
import type { Identifier, Node, SourceCode } from '../syntax.js';
import { halvesOf, nameOf } from '../analysis/halves.js';
import { onlyLogs } from './logs.js';
import { passageOf, type Passage } from './passage.js';

type Read = Passage & { step: Node; calls: Calls };

export function findCrashes(analysis: Analysis): Verdict {
  const { flow, sourceCode, assignments, results } = analysis;
  const { reads: errorReads } = analysis.errorReads;
  const { uses, mended } = analysis.resultUses;
  const throwing = new CallsAt();
  for (const { step, use, calls } of uses) if (crashes(use)) throwing.add(step, calls);
  if (throwing.size === 0) return () => undefined;

  const reads: Read[] = [
    ...[...errorReads].map(([step, calls]) => ({ step, calls, ...passageOf(errorAt(step), {}) })),
    ...uses
      .filter(({ step }) => !throwing.has(step))
      .map(({ step, use, calls }) => ({ step, calls, ...passageOf(use, undefined) })),
  ];
  const skippedCode = new CallsAt();
  for (const { skipped, calls } of reads) skipped.forEach((code) => skippedCode.add(code, calls));
  const skips = enclosedIn(skippedCode);
  const usedWithin = enclosing(uses.map(({ step, calls }) => [step, calls]));
  const inLog = enclosedIn(logsAfter(reads, usedWithin, sourceCode));

  const stops = mended.plus(writesTo(results).narrow((write) => ~assignments.at(write)));
  const traces = new CallsAt();
  let logged = 0n;
  for (const read of reads) {
    const { step, taken, skipped, end = step } = read;
    const isError = errorReads.has(step);
    const calls = isError ? read.calls : read.calls & ~skips(step);
    const stop = stopOf(read, sourceCode);
    if (stop) stops.add(stop, calls & ~inLog(step));
    // A test that neither handles the failure nor guards the result is there for another purpose.
    else if (taken.length === 0 && skipped.length > 0) stops.add(end, calls & ~usedWithin.at(end));
    else if (isError && taken.length > 0 && !/^(Return|Throw)/.test(end.type)) logged |= calls;
    if (!skipped.every((code) => onlyLogs(code, sourceCode))) traces.add(end, calls);
  }

  // Any later test may be about a trace that only a success leaves, such as `loaded = true`.
  const traced = flow.spread(traces, assignments);
  for (const fork of flow.forks()) stops.add(fork, traced.at(fork) & ~throwing.at(fork));

  const unstopped = flow.bypassing(assignments, stops, assignments);
  const crashOf = firstOfEach(throwing.narrow((step) => unstopped(step) & ~skips(step)));
  return ({ index, result }) => {
    const node = crashOf.get(index);
    if (!node || mayBeMended(nameOf(result) as Identifier, sourceCode)) return undefined;
    return { node, messageId: nthCall(index) & logged ? 'onlyLogged' : 'reached' };
  };
}

/**
 * The branches in which a failure is only logged, and the result is not used. No read in one can stop
 * the failure, not even `err.stack || err`.
 */
function logsAfter(reads: Read[], usedWithin: CallsAt, sourceCode: SourceCode): CallsAt {
  const logs = new CallsAt();
  for (const { step, calls, taken } of reads) {
    for (const code of taken) {
      const isBranch = code.range[0] > step.range[0];
      if (isBranch && onlyLogs(code, sourceCode)) logs.add(code, calls & ~usedWithin.at(code));
    }
  }
  return logs;
}

/** `err` itself, or `pair[0]` for a read of `pair`. */
function errorAt(read: Node): Node {
  const half = halvesOf(read)?.[0];
  return half?.type === 'MemberExpression' ? half : read;
}

/**
 * The step at which a read may stop the failure. That is as late as is sure, so that the other
 * arguments of a call, and the branch of an `if`, are still reached.
 */
function stopOf({ step, taken, end }: Read, sourceCode: SourceCode): Node | undefined {
  const acting = taken.find((code) => !onlyLogs(code, sourceCode));
  if (!end || (acting && !acting.type.endsWith('Statement'))) return step;
  return acting || !end.type.endsWith('Statement') ? end : undefined;
}
