// The options in force at a call: its own, laid over those of its instance.

import type { TSESTree } from '@typescript-eslint/utils';
import { isUndefined, keyOf, unwrapped, type Node, type SourceCode } from '../syntax.js';
import { baseOf } from './instances.js';
import { fieldOf, isKnownObject, typeAt, type Typed } from './types.js';

/** What the imports and variables of a file say about a function. */
export interface Callee {
  kind: 'to' | 'sync' | 'create';
  /** The export that it stems from. An instance from another file is the app's. */
  origin: 'default' | 'strict' | 'predecessor' | 'app';
  /** The calls of `create` on the way from there, newest first. */
  creates: TSESTree.CallExpression[];
}

export interface Option {
  source: 'call' | 'instance' | 'absent' | 'unknown';
  /** Its value, if an object literal in this file has it. */
  node?: Node | undefined;
  typed?: Typed | undefined;
  /** Whether a variable or a spread may hold it. Their type, if there is one, allows that. */
  mayBeHidden?: boolean;
}

export interface CallOptions {
  callee: Callee;
  mayBeStrict: boolean;
  /** An option as the call gives it, even if that is `undefined`. */
  atCall: (name: string) => Option;
  inForce: (name: string) => Option;
  /** Whether the call or its instance has this key, be it with `undefined`, or may hide it. */
  mayHaveKey: (name: string) => boolean;
}

export function readOptions(
  call: TSESTree.CallExpression,
  callee: Callee,
  sourceCode: SourceCode,
): CallOptions {
  const { origin, creates } = callee;
  const isInstance = origin === 'app' || creates.length > 0;
  const base = isInstance ? baseOf(instanceIn(call.callee), sourceCode) : undefined;
  const [operation, options] = call.arguments;

  const atCall = (name: string): Option =>
    optionIn(operation?.type === 'SpreadElement' ? operation : options, name, sourceCode);

  const atCreates = (name: string): Option[] =>
    creates.map((create) => optionIn(create.arguments[0], name, sourceCode));

  function ofInstance(name: string): Option {
    const typed = base && fieldOf(base, name);
    const node = atCreates(name).find(({ node }) => node && !isUndefined(node))?.node;
    if (typed || node) return { source: 'instance', node, typed };
    return { source: !isInstance || base?.isComplete ? 'absent' : 'unknown' };
  }

  function inForce(name: string): Option {
    const own = atCall(name);
    return own.source === 'absent' || (own.node && isUndefined(own.node)) ? ofInstance(name) : own;
  }

  const mayHaveKey = (name: string): boolean =>
    [atCall(name), ...atCreates(name)].some(({ node, mayBeHidden }) => node || mayBeHidden) ||
    ofInstance(name).source === 'instance';

  const mayBeStrict =
    origin === 'strict' || (origin === 'app' && ofInstance('strict').source !== 'absent');
  return { callee, mayBeStrict, atCall, inForce, mayHaveKey };
}

/** One option of an argument. If that is no literal, its type may still have the option. */
function optionIn(argument: Node | undefined, name: string, sourceCode: SourceCode): Option {
  if (!argument) return { source: 'absent' };
  const object = unwrapped(argument);
  const parts = object.type === 'ObjectExpression' ? object.properties : [object];
  const keys = parts.map((part) => (part.type === 'Property' ? keyOf(part) : undefined));

  const node = (parts[keys.lastIndexOf(name)] as TSESTree.Property | undefined)?.value;
  if (node) return { source: 'call', node, typed: typeAt(node, sourceCode) };
  if (!keys.includes(undefined)) return { source: 'absent' };

  const whole = typeAt(object, sourceCode);
  const typed = whole && fieldOf(whole, name);
  const hasFixedKeys = !!whole && isKnownObject(whole.type) && !whole.type.getStringIndexType();
  return { source: typed ? 'call' : 'unknown', typed, mayBeHidden: !!typed || !hasFixedKeys };
}

/** `app.sync` has the options of `app`. */
const instanceIn = (callee: Node): Node =>
  callee.type === 'MemberExpression' && keyOf(callee) === 'sync' ? callee.object : callee;
