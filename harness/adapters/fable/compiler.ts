import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../../corpus/claim.ts';
import { mainFile, type Project } from '../../../corpus/project.ts';
import type { Diagnostic } from '../../candidate/adapter.ts';
import { assembliesOf, bundleOf, embedded, type FableBuild } from './build.ts';
import { checkerDiagnostics, fromBackEnd, isError } from './diagnostics.ts';
import { loadBundle } from './loadBundle.ts';
import { type JavaScript, libraryFolder } from './modules.ts';
import { optionsOf } from './options.ts';
import { probeChecker } from './probeChecker.ts';
import type { Checked, Continuation } from './standalone.ts';

/** The JavaScript is there when it was asked for and no diagnostic is an error. */
export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  readonly javascript?: JavaScript;
}

export interface Compiler {
  readonly version: string;
  compile(source: string, emit: boolean, project?: Project): Promise<Compilation>;
}

// A checker is bound to its flags. It takes about a second to make, and much memory to keep.
const flaggedCheckersKept = 3;

/** The F# compiler service and Fable's back end, both compiled to JavaScript. */
export function createCompiler(language: Language, build: FableBuild = embedded): Compiler {
  const { fable, said } = loadBundle(bundleOf(build.standalone));
  const assemblies = assembliesOf(build.metadata);
  const references = readdirSync(assemblies).flatMap(
    (name) => /^(?!Browser|Fable\.Repl)(.*)\.dll$/.exec(name)?.[1] ?? [],
  );
  const createChecker = (flags: string[]): object =>
    fable.CreateChecker(references, (name) => readFileSync(join(assemblies, name)), flags);
  const plainFlags = optionsOf(language, []).flags;
  const plain = createChecker(plainFlags);
  probeChecker(fable, plain, language);
  const flagged = new Map<string, object>();

  function checkerFor(flags: string[]): object {
    const key = flags.join(' ');
    if (key === plainFlags.join(' ')) return plain;
    const checker = flagged.get(key) ?? createChecker(flags);
    flagged.delete(key);
    flagged.set(key, checker);
    for (const old of [...flagged.keys()].slice(0, -flaggedCheckersKept)) flagged.delete(old);
    return checker;
  }

  async function translate(checked: Checked, file: string): Promise<string> {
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
    const tree = fable.CompileToTargetAst(`./${libraryFolder}`, checked, file, undefined, 'js');
    await runAsync(fable.PrintTargetAst(tree, writer));
    return parts.join('');
  }

  async function compile(source: string, emit: boolean, project?: Project): Promise<Compilation> {
    const { flags, warningsAreErrors } = optionsOf(language, project?.flags ?? []);
    // Fable has no assemblies: it compiles a referenced project's sources as the first files of the program.
    const library = project?.library ?? [];
    const files = [...library, ...(project?.files ?? []), { name: mainFile, source }];
    const names = files.map(({ name }) => name);
    const checker = checkerFor(flags);
    // The checker knows a file by a 32-bit hash of its text, so it could take this program for the last one.
    fable.ClearCache(checker);
    said.diagnostics.length = 0;
    const sources = files.map((file) => file.source);
    const checked = fable.ParseAndCheckProject(checker, 'Program.fsproj', names, sources, flags);
    let diagnostics = checkerDiagnostics(checked, said.diagnostics);

    const javascript: Record<string, string> = {};
    for (const file of emit && !diagnostics.some(isError) ? names.filter((name) => !name.endsWith('.fsi')) : []) {
      said.logs.length = 0;
      javascript[file] = await translate(checked, file);
      diagnostics.push(...said.logs.map((entry) => fromBackEnd(entry, file)));
    }

    // The command line, too, says each thing once.
    diagnostics = [...new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values()];
    if (warningsAreErrors) diagnostics = diagnostics.map(asError);
    const inLibrary = diagnostics.filter(({ file }) => library.some(({ name }) => name === file));
    if (inLibrary.some(isError)) return { diagnostics: inLibrary };
    return emit && !diagnostics.some(isError) ? { diagnostics, javascript } : { diagnostics };
  }

  return { version: fable.Version + (build.digest ? `+${build.digest}` : ''), compile };
}

function asError(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.severity === 'warning' ? { ...diagnostic, severity: 'error' } : diagnostic;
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
