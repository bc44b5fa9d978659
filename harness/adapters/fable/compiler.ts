import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Language } from '../../../corpus/claim.ts';
import type { Diagnostic } from '../../candidate/adapter.ts';
import type { CompilerError, Continuation, FableManager } from './standalone.ts';

const require = createRequire(import.meta.url);
const folderOf = (name: string): string => {
  const roots = require.resolve.paths(name) ?? [];
  return roots.map((root) => join(root, name)).find((folder) => existsSync(folder)) ?? name;
};

export const standaloneFolder: string = folderOf('@fable-org/fable-standalone');

/** The JavaScript is there when it was asked for and no diagnostic is an error. */
export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  readonly javascript?: string;
}

export interface Compiler {
  readonly version: string;
  compile(source: string, emit: boolean): Promise<Compilation>;
}

const file = 'Program.fs';

/** The F# compiler service and Fable's back end, both compiled to JavaScript. */
export function createCompiler(language: Language): Compiler {
  const bundle = join(standaloneFolder, 'dist', 'bundle.min.js');
  const exports = {} as { init(): FableManager };
  // The bundle is a script in a package of modules, so it can be neither imported nor required.
  compileFunction(readFileSync(bundle, 'utf8'), ['exports', 'module'], { filename: bundle })(exports, {});
  const fable = exports.init();
  const assemblies = join(folderOf('@fable-org/fable-metadata'), 'lib');
  const references = readdirSync(assemblies).flatMap(
    (name) => /^(?!Browser|Fable\.Repl)(.*)\.dll$/.exec(name)?.[1] ?? [],
  );
  const flags = [`--langversion:${language}`];
  const checker = fable.CreateChecker(references, (name) => readFileSync(join(assemblies, name)), flags);

  async function compile(source: string, emit: boolean): Promise<Compilation> {
    // The checker knows a file by a 32-bit hash of its text, so it could take this program for the last one.
    fable.ClearCache(checker);
    const checked = fable.ParseAndCheckProject(checker, 'Program.fsproj', [file], [source], flags);
    const diagnostics = checked.Errors.map(diagnosticOf);
    if (!emit || diagnostics.some(isError)) return { diagnostics };
    const tree = fable.CompileToTargetAst('library', checked, file, undefined, 'js');
    diagnostics.push(...tree.FableErrors.map(diagnosticOf));
    if (diagnostics.some(isError)) return { diagnostics };
    const parts: string[] = [];
    const writer = {
      Write: (text: string) => (next: Continuation) => {
        parts.push(text);
        next.onSuccess();
      },
      MakeImportPath: (path: string) => path,
      AddSourceMapping: () => undefined,
      Dispose: () => undefined,
    };
    await runAsync(fable.PrintTargetAst(tree, writer));
    return { diagnostics, javascript: parts.join('') };
  }

  return { version: fable.Version, compile };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function diagnosticOf(error: CompilerError): Diagnostic {
  const { Severity, Code, Message } = error;
  // This build gives FS0192 in place of most numbers, and "internal error: " in place of some texts. Both at once, with
  // more to say, is a real crash, which must not meet a marker that takes any error.
  const isCrash = /^FS0(073|19[23])$/.test(Code) && /^internal error: *\S/.test(Message);
  if (isCrash || Code === 'EXCEPTION') throw new Error(Message);
  return {
    severity: Severity === 'hidden' ? 'info' : Severity,
    code: Code === 'FS0192' ? undefined : Code,
    line: error.StartLine,
    column: error.StartColumn + 1,
    endLine: error.EndLine,
    endColumn: error.EndColumn + 1,
    message: Message.trim() === 'internal error:' ? undefined : Message,
  };
}

/** Runs an F# async as Fable compiles it: a function of its continuations, which must leave the stack now and then. */
function runAsync(computation: (next: Continuation) => void): Promise<void> {
  return new Promise((onSuccess, onError) => {
    let depth = 0;
    const trampoline = {
      incrementAndCheck: () => depth++ > 500,
      hijack: (rest: () => void) => {
        depth = 0;
        queueMicrotask(rest);
      },
    };
    computation({ onSuccess, onError, onCancel: onError, cancelToken: { isCancelled: false }, trampoline });
  });
}
