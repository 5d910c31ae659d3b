// The order in which names are read and assigned, along ESLint's code paths.

import type { Rule } from 'eslint';
import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from './syntax.js';

/** A step is a name where it is read, or an assignment or declaration when it is complete. */
export interface Flow {
  /** The steps that can follow `steps`. A path ends with the first of `stops` that it meets. */
  after(steps: Node[], stops: Node[]): Set<Node>;
  /** The steps of the same function that can be reached without passing `step`. */
  around(step: Node): Set<Node>;
  isReachable(step: Node): boolean;
}

type Segment = Rule.CodePathSegment;

/** Just before the step that has this index in its segment. */
type Place = [segment: Segment, index: number];

interface StepRecord {
  path: Rule.CodePath;
  /** None in dead code, and two in a `finally` block, which is on two segments at once. */
  ends: Place[];
}

export function recordFlow(): { listeners: TSESLint.RuleListener; flow: Flow } {
  const stepsIn = new Map<Segment, Node[]>();
  const records = new Map<Node, StepRecord>();
  const open: { path: Rule.CodePath; segments: Set<Segment> }[] = [];
  const current = () => open.at(-1) as (typeof open)[number];

  function record(step: Node): void {
    const { path, segments } = current();
    const ends = [...segments].map((segment): Place => [
      segment,
      (stepsIn.get(segment) as Node[]).push(step),
    ]);
    records.set(step, { path, ends });
  }

  function walk(places: Place[], stops: Node[]): Set<Node> {
    const reached = new Set<Node>();
    const entered = new Set<Segment>();
    const stopping = new Set(stops);
    for (const [segment, index] of places) {
      const stopped = (stepsIn.get(segment) as Node[]).slice(index).some((step) => {
        reached.add(step);
        return stopping.has(step);
      });
      for (const next of stopped ? [] : segment.nextSegments) {
        if (!entered.has(next)) places.push([next, 0]);
        entered.add(next);
      }
    }
    return reached;
  }

  const recordOf = (step: Node) => records.get(step) as StepRecord;
  const flow: Flow = {
    after: (steps, stops) =>
      walk(
        steps.flatMap((step) => recordOf(step).ends),
        stops,
      ),
    around: (step) => walk([[recordOf(step).path.initialSegment, 0]], [step]),
    isReachable: (step) => recordOf(step).ends.length > 0,
  };

  const listeners = {
    onCodePathStart: (path: Rule.CodePath) => void open.push({ path, segments: new Set() }),
    onCodePathEnd: () => void open.pop(),
    onCodePathSegmentStart(segment: Segment) {
      stepsIn.set(segment, []);
      current().segments.add(segment);
    },
    onCodePathSegmentEnd: (segment: Segment) => void current().segments.delete(segment),
    Identifier: record,
    'AssignmentExpression:exit': record,
    'VariableDeclarator:exit': record,
  };
  return { listeners, flow };
}
