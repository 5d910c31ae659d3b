// Is this call a `to`? The file's imports and variables say what a callee stands for.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import {
  isWrapper,
  keyOf,
  onlyWriteOf,
  sourceOf,
  textOf,
  variableOf,
  type Node,
  type SourceCode,
} from '../syntax.js';

/** One of the three functions, or a module with the names under which it exports `to`. */
type Kind = 'to' | 'sync' | 'create' | Module | undefined;

interface Module {
  names: string[];
  /** Whether the module may be `to` itself: that of `require` may, that of `import *` never is. */
  callable: boolean;
}

interface Sources {
  exportsOf: (specifier: string) => string[];
  globals?: string[];
  /** Whether a name that is imported from any other module is a `to`. */
  isInstance?: (name: Node) => boolean;
  /** Whether to leave out what `to.create` makes. */
  skipsCreated?: boolean;
}

export function recognizeCallees(
  sourceCode: SourceCode,
  { exportsOf, globals = [], isInstance, skipsCreated }: Sources,
): (callee: Node) => Kind {
  const known = new Map<TSESLint.Scope.Variable, Kind>();

  function kindOf(node: Node): Kind {
    if (isWrapper(node)) return kindOf(node.expression);
    switch (node.type) {
      case 'Identifier': {
        const variable = variableOf(node, sourceCode);
        // A global has no definition in the file, even if the config declares it.
        if (variable?.defs.length) return kindOfVariable(variable);
        return globals.includes(node.name) ? 'to' : undefined;
      }
      case 'MemberExpression':
        return memberOf(kindOf(node.object), keyOf(node));
      case 'CallExpression':
        if (isRequire(node.callee)) return load(node.arguments[0], true);
        return kindOf(node.callee) === 'create' && !skipsCreated ? 'to' : undefined;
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
    return kind ?? (isInstance?.(node.local) ? 'to' : undefined);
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
