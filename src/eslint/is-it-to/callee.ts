// Is this call a `to`? The file's imports and variables say what a callee stands for.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { baseOf } from '../analysis/instances.js';
import type { Callee } from '../analysis/options.js';
import { isWrapper, keyOf, onlyWriteOf, sourceOf, textOf, variableOf } from '../syntax.js';
import type { Node, SourceCode } from '../syntax.js';
import type { Exports } from './modules.js';

/** What an expression stands for. */
type Kind = Callee | Module | undefined;

interface Module {
  exports: Exports;
  /** Whether the module may be `to` itself: that of `require` may, that of `import *` never is. */
  callable: boolean;
}

export function recognizeCallees(
  sourceCode: SourceCode,
  exportsOf: (specifier: string) => Exports,
  globals: string[],
): (callee: Node) => Callee | undefined {
  const known = new Map<TSESLint.Scope.Variable, Kind>();

  function kindOf(node: Node): Kind {
    if (isWrapper(node)) return kindOf(node.expression);
    switch (node.type) {
      case 'Identifier': {
        const variable = variableOf(node, sourceCode);
        // A global has no definition in the file, even if the config declares it.
        if (variable?.defs.length) return kindOfVariable(variable);
        return globals.includes(node.name) ? exported('app') : undefined;
      }
      case 'MemberExpression':
        return memberOf(kindOf(node.object), keyOf(node));
      case 'CallExpression': {
        if (isRequire(node.callee)) return load(node.arguments[0], true);
        const callee = asFunction(kindOf(node.callee));
        if (callee?.kind !== 'create') return undefined;
        return { ...callee, kind: 'to', creates: [node, ...callee.creates] };
      }
      case 'AwaitExpression':
        return node.argument.type === 'ImportExpression'
          ? load(node.argument.source, false)
          : undefined;
    }
  }

  function kindOfVariable(variable: TSESLint.Scope.Variable): Kind {
    if (!known.has(variable)) {
      // Ends the search in `var a = b, b = a`.
      known.set(variable, undefined);
      known.set(variable, kindOfDefinition(variable));
    }
    return known.get(variable);
  }

  function kindOfDefinition(variable: TSESLint.Scope.Variable): Kind {
    const [def] = variable.defs;
    if (def?.type === 'ImportBinding') return kindOfImport(def.node);
    // A parameter, or a variable that is assigned twice, could be anything.
    const target = onlyWriteOf(variable);
    return target && kindOfTarget(target);
  }

  function kindOfImport(node: TSESTree.ImportClause | TSESTree.TSImportEqualsDeclaration): Kind {
    if (node.type === 'TSImportEqualsDeclaration') {
      const from = node.moduleReference;
      return from.type === 'TSExternalModuleReference' ? load(from.expression, true) : undefined;
    }
    const module = load((node.parent as TSESTree.ImportDeclaration).source, false);
    if (node.type === 'ImportNamespaceSpecifier') return module;
    const kind = memberOf(module, node.type === 'ImportSpecifier' ? keyOf(node) : 'default');
    return kind ?? (baseOf(node.local, sourceCode) && exported('app'));
  }

  /** What is assigned to a name or a pattern. */
  function kindOfTarget(target: Node): Kind {
    const parent = target.parent as Node;
    if (parent.type === 'Property') return memberOf(kindOfTarget(parent.parent), keyOf(parent));
    const source = sourceOf(parent);
    return source && kindOf(source);
  }

  function isRequire(callee: Node): boolean {
    if (callee.type !== 'Identifier' || callee.name !== 'require') return false;
    const def = variableOf(callee, sourceCode)?.defs[0];
    return (
      !def || (def.type === 'Variable' && /\bcreateRequire\(/.test(sourceCode.getText(def.node)))
    );
  }

  const load = (specifier: Node | undefined, callable: boolean): Module => ({
    exports: exportsOf(textOf(specifier) ?? ''),
    callable,
  });

  return (callee) => asFunction(kindOf(callee));
}

const exported = (origin?: Callee['origin']): Callee | undefined =>
  origin && { kind: 'to', origin, creates: [] };

function memberOf(owner: Kind, key = ''): Kind {
  if (owner && 'exports' in owner && owner.exports.has(key))
    return exported(owner.exports.get(key));
  const callee = asFunction(owner);
  if (callee?.kind !== 'to') return undefined;
  if (key === 'sync' || key === 'create') return { ...callee, kind: key };
  // What a default import of CommonJS gives has these too.
  if (key === 'strict' && callee.origin === 'default') return exported('strict');
  return key === 'to' || key === 'default' ? callee : undefined;
}

function asFunction(kind: Kind): Callee | undefined {
  if (!kind || 'origin' in kind) return kind;
  return kind.callable ? exported(kind.exports.get('default')) : undefined;
}
