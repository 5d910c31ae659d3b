// The steps at which a failure may be stopped. A stop too many costs a report, and one too few gives
// a false alarm, so any doubt makes a stop.

import type { Analysis } from '../analysis/analyze.js';
import { CallsAt } from '../analysis/calls.js';
import { writesTo } from '../analysis/variables.js';
import { caughtUses } from './caught.js';
import { onlyLogs } from './logs.js';
import type { Route } from './route.js';

export const findStops = (analysis: Analysis, route: Route, throwing: CallsAt): CallsAt =>
  newResults(analysis).plus(
    readsThatAct(route),
    caughtUses(analysis, throwing).except(route.skips),
    testsForOtherEnds(route),
    testsOfTraces(analysis, route).except(throwing.at),
  );

/**
 * The result gets another value, or goes to a variable that can't be followed.
 *
 *     if (stale) rows = [];
 */
function newResults({ assignments, results, resultUses }: Analysis): CallsAt {
  return writesTo(results).except(assignments.at).plus(resultUses.mended);
}

/**
 * A read leads to more than a log, and that may not return.
 *
 *     if (err) fail(err);
 */
function readsThatAct({ reads, inLog }: Route): CallsAt {
  const stops = new CallsAt();
  for (const { step, stop, calls } of reads) if (stop) stops.add(stop, calls.except(inLog(step)));
  return stops;
}

/**
 * A test neither handles the failure nor guards the result, so it is there for a purpose of its own.
 *
 *     if (!err) console.log('fine');
 */
function testsForOtherEnds({ reads, usedWithin }: Route): CallsAt {
  const stops = new CallsAt();
  for (const { stop, taken, skipped, end, calls } of reads) {
    const onlySkips = !stop && taken.length === 0 && skipped.length > 0;
    if (onlySkips) stops.add(end, calls.except(usedWithin(end)));
  }
  return stops;
}

/**
 * A success has run code that a failure skips. Any later test may be about a trace of that.
 *
 *     if (err) log(err); else loaded = true; if (loaded) rows.forEach(show);
 */
function testsOfTraces({ flow, assignments, sourceCode }: Analysis, { reads }: Route): CallsAt {
  const traces = new CallsAt();
  for (const { skipped, end, calls } of reads) {
    if (!skipped.every((code) => onlyLogs(code, sourceCode))) traces.add(end, calls);
  }
  const traced = flow.spread(traces, assignments);

  const stops = new CallsAt();
  for (const fork of flow.forks()) stops.add(fork, traced.at(fork));
  return stops;
}
