// The rule. It asks six questions of each call, and each question has a folder. What
// several of them need is in analysis/.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { analyzeFunctions, type Analysis } from './analysis/analyze.js';
import { recordFlow } from './analysis/flow.js';
import type { Assignment } from './analysis/followed.js';
import { readOptions } from './analysis/options.js';
import { recordTags } from './analysis/variables.js';
import { findCrashes } from './can-it-crash/crashes.js';
import { findFalseSuccesses, type Taken } from './does-it-look-like-success/verdict.js';
import { findLateReads } from './is-it-read-in-time/verdict.js';
import { recognizeCallees } from './is-it-to/callee.js';
import { exportsOf, moduleSchema, type AppModule } from './is-it-to/modules.js';
import { findInnerAwait } from './is-it-waited-for/inner-await.js';
import { findUnawaited } from './is-it-waited-for/operation.js';
import { messages, type Problem } from './problems.js';
import { suggestionsFor } from './suggestions.js';
import { returnsNoError } from './where-does-it-go/no-error.js';
import { followTuple } from './where-does-it-go/tuple.js';

type Options = [{ modules?: AppModule[]; globals?: string[] }?];

export const checkError: TSESLint.RuleModule<keyof typeof messages, Options> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require the error from `to` to be checked or handed on' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          modules: {
            type: 'array',
            items: moduleSchema,
            description: 'Modules that export a `to`',
          },
          globals: {
            type: 'array',
            items: { type: 'string' },
            description: 'Globals that are a `to`',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ modules: [], globals: [] }],
    messages,
  },

  create(context) {
    const { sourceCode } = context;
    // ESLint 8 ignores `defaultOptions`.
    const [{ modules = [], globals = [] } = {}] = context.options;
    const calleeOf = recognizeCallees(sourceCode, exportsOf(modules, context), globals);
    const { listeners, flowAt } = recordFlow();
    const calls: TSESTree.CallExpression[] = [];

    function findProblems(): Problem[] {
      const problems: Problem[] = [];
      const taken: Taken[] = [];
      // In `[err] = a ? await to(b) : await to(c)`, two calls have one error to read.
      const toRead = new Map<TSESTree.Node, Assignment>();
      for (const call of calls) {
        const callee = calleeOf(call.callee);
        if (!callee || callee.kind === 'create') continue;
        const isAsync = callee.kind === 'to';
        if (isAsync) problems.push(...findInnerAwait(call), ...findUnawaited(call, sourceCode));

        const options = readOptions(call, callee, sourceCode);
        const hasError = !returnsNoError(call, options, sourceCode);
        const end = followTuple(call, isAsync, hasError, sourceCode);
        if (end && 'messageId' in end) problems.push({ ...end, callee });
        else if (end) {
          taken.push({ ...end, call, options });
          if (hasError) toRead.set(end.error, end);
        }
      }
      const functions = analyzeFunctions([...toRead.values()], flowAt, sourceCode);
      return [
        ...problems,
        ...functions.flatMap(findProblemsInFlow),
        ...findFalseSuccesses(taken, functions, sourceCode),
      ];
    }

    return {
      ...listeners,
      ...recordTags(sourceCode),
      CallExpression: (call) => void calls.push(call),

      // Only now are the paths through every loop known.
      'Program:exit'() {
        // In `[, row] = a ? await to(b) : await to(c)`, two calls have one problem.
        const byNode = new Map(findProblems().map((problem) => [problem.node, problem]));
        for (const problem of byNode.values()) {
          context.report({ ...problem, ...suggestionsFor(problem, context) });
        }
      },
    };
  },
};

/** An error that is read too late explains a crash too, so a call gets only that report. */
function findProblemsInFlow(analysis: Analysis): Problem[] {
  const lateReadOf = findLateReads(analysis);
  const crashOf = findCrashes(analysis);
  return analysis.calls.flatMap((call) => {
    const problem = lateReadOf(call) ?? crashOf(call);
    return problem ? [{ ...problem, data: { error: call.label } }] : [];
  });
}
