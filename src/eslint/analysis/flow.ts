// The order in which names are read and assigned, along ESLint's code paths.

import type { TSESLint } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';
import { isFunction, isListParameter, type Node } from '../syntax.js';
import { Calls, CallsAt, type CallsOf } from './calls.js';

/** One function's steps: a name, or an assignment, call, closure or statement once it is complete. */
export interface Flow {
  /**
   * The calls that arrive at each step on some path. A call sets out after its `starts`, or at the
   * top of the function if it is in `fromTop`, and goes no further than its `stops`.
   */
  spread(starts: CallsAt, stops: CallsAt, fromTop?: Calls): CallsAt;
  /** Gives for a step the calls that reach it before their `ends`, but on no path through `sights`. */
  bypassing(starts: CallsAt, sights: CallsAt, ends: CallsAt): CallsOf;
  /** The steps after which the paths part. */
  forks(): Node[];
}

type Segment = Rule.CodePathSegment;

class Steps implements Flow {
  /** In the order of the source. A step in a `finally` block is on two segments. */
  readonly bySegment = new Map<Segment, Node[]>();
  /** The segments that ESLint is in now. There are none in dead code. */
  readonly open = new Map<Segment, Node[]>();

  constructor(private readonly top: Segment) {}

  spread(starts: CallsAt, stops: CallsAt, fromTop = Calls.none): CallsAt {
    const arriving = new CallsAt();
    const entering = new CallsAt<Segment>([[this.top, fromTop]]);
    const stale = new Set(this.bySegment.keys());
    // One pass is enough, unless a loop brings calls back to an earlier segment.
    while (stale.size > 0) {
      for (const [segment, steps] of this.bySegment) {
        if (!stale.delete(segment)) continue;
        let calls = entering.at(segment);
        for (const step of steps) {
          arriving.add(step, calls);
          calls = calls.except(stops.at(step)).plus(starts.at(step));
        }
        for (const next of segment.nextSegments) {
          const isNews = !calls.except(entering.at(next)).isEmpty;
          entering.add(next, calls);
          if (isNews && this.bySegment.has(next)) stale.add(next);
        }
      }
    }
    return arriving;
  }

  bypassing(starts: CallsAt, sights: CallsAt, ends: CallsAt): CallsOf {
    const unseen = this.spread(starts, sights.plus(ends));
    const seen = this.spread(sights.among(unseen.at), ends);
    return (step) => unseen.at(step).except(seen.at(step)).except(sights.at(step));
  }

  forks(): Node[] {
    return [...this.bySegment].flatMap(([{ nextSegments }, steps]) =>
      nextSegments.length > 1 ? steps.slice(-1) : [],
    );
  }
}

/** Gives the flow of the function that an assignment is in, or nothing if it is dead code. */
export type FlowAt = (assignment: Node) => Flow | undefined;

export function recordFlow(): { listeners: TSESLint.RuleListener; flowAt: FlowAt } {
  const flows = new Map<Node, Flow>();
  const functions: Steps[] = [];
  const current = (): Steps => functions.at(-1) as Steps;

  const record = (step: Node): void => current().open.forEach((steps) => steps.push(step));

  function recordAssignment(step: Node): void {
    record(step);
    if (current().open.size > 0) flows.set(step, current());
  }

  const listeners = {
    onCodePathStart: (path: Rule.CodePath) => void functions.push(new Steps(path.initialSegment)),
    // The types of typescript-eslint allow a listener only one parameter.
    onCodePathEnd(_path: Rule.CodePath, node?: Node) {
      functions.pop();
      if (isFunction(node as Node)) record(node as Node);
    },
    onCodePathSegmentStart(segment: Segment) {
      const steps: Node[] = [];
      current().bySegment.set(segment, steps);
      current().open.set(segment, steps);
    },
    onCodePathSegmentEnd: (segment: Segment) => void current().open.delete(segment),
    Identifier: record,
    PrivateIdentifier: record,
    'CallExpression:exit': record,
    'NewExpression:exit': record,
    'ExpressionStatement:exit': record,
    'IfStatement:exit': record,
    'ArrayPattern:exit': (node: Node) => void (isListParameter(node) && recordAssignment(node)),
    'AssignmentExpression:exit': recordAssignment,
    'VariableDeclarator:exit': recordAssignment,
  };
  return { listeners, flowAt: (assignment) => flows.get(assignment) };
}
