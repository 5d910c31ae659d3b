import { equal } from 'node:assert/strict';
import { join } from 'node:path';
import ts from 'typescript';

const options = [
  () => 'undefined',
  (n) => `{ defaults: ${n} }`,
  () => "{ is: 'any', rethrow: 'bug' }",
  (n) => `{ is: [RangeError, { code: 'E${n}' }] }`,
  (n) => `{ errorExt: { id${n}: 1 } }`,
];

const call = (n) => `
  export async function f${n}(promise: Promise<{ field${n}: string }>) {
    const [err, res] = await to(promise, ${options[n % options.length](n)});
    return err ? err.message : res;
  }`;

/** The milliseconds and type instantiations that checking a file of that many calls takes. */
export function checkCalls(count) {
  const file = join(import.meta.dirname, 'calls.ts');
  const text = `import to from 'await-bounce';${Array.from({ length: count }, (_, n) => call(n)).join('')}`;
  const settings = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(settings);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], settings, host);
  program.getTypeChecker();

  const start = performance.now();
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  const ms = performance.now() - start;
  equal(errors.length, 0);
  return { ms, instantiations: program.getInstantiationCount() };
}
