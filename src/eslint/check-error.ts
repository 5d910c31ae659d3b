// The rule: find each call of `to`, see where its tuple goes, and report what is wrong with that.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createBindings } from './bindings.js';
import { recordFlow } from './flow.js';
import { exportsOf, moduleSchema, type AppModule } from './modules.js';
import { messages, type Problem } from './problems.js';
import { canAwait } from './syntax.js';
import { judgeCall } from './tuples.js';

type Options = [{ modules?: AppModule[] }?];

export const checkError: TSESLint.RuleModule<Problem['messageId'], Options> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require the error from `to` to be checked or handed on' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { modules: { type: 'array', items: moduleSchema } },
        additionalProperties: false,
      },
    ],
    messages,
  },

  create(context) {
    const { sourceCode, options } = context;
    const kindOf = createBindings(sourceCode, exportsOf(options[0]?.modules ?? [], context));
    const { listeners, flow } = recordFlow();
    const calls: TSESTree.CallExpression[] = [];

    function report(problem: Problem): void {
      const { node, messageId } = problem;
      const fixable =
        messageId === 'missingAwait' && canAwait(node, context.languageOptions.sourceType);
      const fix: TSESLint.ReportFixFunction = (fixer) => fixer.insertTextBefore(node, 'await ');
      context.report({ ...problem, suggest: fixable ? [{ messageId: 'addAwait', fix }] : [] });
    }

    return {
      ...listeners,
      CallExpression: (call) => void calls.push(call),

      // Only now are the paths through every loop known.
      'Program:exit'() {
        // In `[err] = a ? await to(b) : await to(c)`, two calls have one problem.
        const problems = new Map<TSESTree.Node, Problem>();
        for (const call of calls) {
          const kind = kindOf(call.callee);
          if (kind !== 'to' && kind !== 'sync') continue;
          const problem = judgeCall(call, kind === 'to', { sourceCode, flow });
          if (problem) problems.set(problem.node, problem);
        }
        problems.forEach(report);
      },
    };
  },
};
