// What an expression stands for, going by the file's imports and variables.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isWrapper, keyOf, sourceOf, textOf, variableOf, type Node } from './syntax.js';

/** One of the three functions, or a module with the names under which it exports `to`. */
type Kind = 'to' | 'sync' | 'create' | Module | undefined;

/** `require` may give `to` itself, but `import *` never does. */
interface Module {
  names: string[];
  callable: boolean;
}

export function createBindings(
  sourceCode: Readonly<TSESLint.SourceCode>,
  exportsOf: (specifier: string) => string[],
): (callee: Node) => Kind {
  const known = new Map<TSESLint.Scope.Variable, Kind>();

  function kindOf(node: Node): Kind {
    if (isWrapper(node)) return kindOf(node.expression);
    switch (node.type) {
      case 'Identifier':
        return kindOfVariable(variableOf(node, sourceCode));
      case 'MemberExpression':
        return memberOf(kindOf(node.object), keyOf(node));
      case 'CallExpression':
        if (isRequire(node.callee)) return load(node.arguments[0], true);
        return kindOf(node.callee) === 'create' ? 'to' : undefined;
      case 'AwaitExpression':
        return node.argument.type === 'ImportExpression'
          ? load(node.argument.source, false)
          : undefined;
    }
  }

  function kindOfVariable(variable: TSESLint.Scope.Variable | undefined): Kind {
    if (!variable) return undefined;
    if (!known.has(variable)) {
      // Ends the search in `var a = b, b = a`.
      known.set(variable, undefined);
      known.set(variable, kindOfDefinition(variable));
    }
    return known.get(variable);
  }

  function kindOfDefinition({ defs: [def], references }: TSESLint.Scope.Variable): Kind {
    if (def?.type === 'ImportBinding') return kindOfImport(def.node);
    // A parameter, or a variable that is assigned twice, could be anything.
    const [write, another] = references.filter((reference) => reference.isWrite());
    return def?.type === 'Variable' && write && !another
      ? kindOfTarget(write.identifier)
      : undefined;
  }

  function kindOfImport(node: TSESTree.ImportClause | TSESTree.TSImportEqualsDeclaration): Kind {
    if (node.type === 'TSImportEqualsDeclaration') {
      const from = node.moduleReference;
      return from.type === 'TSExternalModuleReference' ? load(from.expression, true) : undefined;
    }
    const module = load((node.parent as TSESTree.ImportDeclaration).source, false);
    if (node.type === 'ImportNamespaceSpecifier') return module;
    return memberOf(module, node.type === 'ImportSpecifier' ? keyOf(node) : 'default');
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
    names: exportsOf(textOf(specifier) ?? ''),
    callable,
  });

  return (callee) => asFunction(kindOf(callee));
}

function memberOf(owner: Kind, key = ''): Kind {
  if (typeof owner === 'object' && owner.names.includes(key)) return 'to';
  if (asFunction(owner) !== 'to') return undefined;
  if (key === 'sync' || key === 'create') return key;
  // What a default import of CommonJS gives has these too.
  return key === 'to' || key === 'default' ? 'to' : undefined;
}

const asFunction = (kind: Kind): Kind =>
  typeof kind === 'object' && kind.callable && kind.names.includes('default') ? 'to' : kind;
