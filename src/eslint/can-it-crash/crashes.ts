// Can a failure reach a use that throws on `undefined`?
//
// 1. Find the uses of the result that throw.
// 2. Find what a failure does at each other read of the error or the result: route.ts.
// 3. Find all that may stop it, which is nearly anything but a log: stops.ts.
// 4. Report the first use that the failure gets to, if no path to that use has a stop, and no closure
//    may have mended the result: closures.ts.

import type { Analysis, Verdict } from '../analysis/analyze.js';
import { Calls, CallsAt, firstOfEach } from '../analysis/calls.js';
import { nameOf } from '../analysis/halves.js';
import { crashes } from '../analysis/places.js';
import { mayBeMended } from '../analysis/variables.js';
import type { Identifier } from '../syntax.js';
import { mendedByClosures } from './closures.js';
import { findRoute, type Route } from './route.js';
import { findStops } from './stops.js';

export function findCrashes(analysis: Analysis): Verdict {
  const throwing = throwingUses(analysis);
  if (throwing.size === 0) return () => undefined;

  const route = findRoute(analysis, throwing);
  const stops = findStops(analysis, route, throwing);
  const crashOf = firstOfEach(reachedUses(analysis, route, stops, throwing));
  const logged = loggedOnTheWay(route);

  return ({ index, result }) => {
    const node = crashOf.get(index);
    if (!node || mayBeMended(nameOf(result) as Identifier, analysis.sourceCode)) return undefined;
    return { node, messageId: logged.has(index) ? 'onlyLogged' : 'reached' };
  };
}

/** Such as `rows.length`, or `for (const row of rows)`. */
function throwingUses({ resultUses }: Analysis): CallsAt {
  const throwing = new CallsAt();
  for (const { step, use, calls } of resultUses.uses) if (crashes(use)) throwing.add(step, calls);
  return throwing;
}

/**
 * The throwing uses that a failure neither skips nor is stopped before. Only the second is reached:
 *
 *     if (err) log(err); else show(rows.length); rows.forEach(start);
 */
function reachedUses(analysis: Analysis, route: Route, stops: CallsAt, throwing: CallsAt): CallsAt {
  const { flow, assignments } = analysis;
  return throwing
    .among(flow.bypassing(assignments, stops, assignments))
    .except(route.skips)
    .except(mendedByClosures(analysis, route.skips));
}

/**
 * The calls whose error is logged, which changes only the message. A `return` is on no way to a use.
 *
 *     if (err) console.error(err);
 */
function loggedOnTheWay({ reads }: Route): Calls {
  return reads
    .filter(({ isError, stop, taken }) => isError && !stop && taken.length > 0)
    .filter(({ end }) => !/^(Return|Throw)/.test(end.type))
    .reduce((logged, { calls }) => logged.plus(calls), Calls.none);
}
