/** The parts of @fable-org/fable-standalone that we call. It ships no types. */
export interface FableManager {
  readonly Version: string;
  CreateChecker(references: string[], read: (name: string) => Uint8Array, flags: string[]): object;
  ClearCache(checker: object): void;
  ParseAndCheckProject(checker: object, project: string, files: string[], sources: string[], flags: string[]): Checked;
  CompileToTargetAst(library: string, checked: Checked, file: string, typedArrays: undefined, language: 'js'): object;
  PrintTargetAst(tree: object, writer: object): (next: Continuation) => void;
}

export interface Checked {
  /** Those of `checkProjectResults.diagnostics`, in the same order. Only here can their places be read. */
  readonly Errors: readonly Place[];
  readonly checkProjectResults: { readonly diagnostics: readonly FSharpDiagnostic[] };
}

export interface Place {
  readonly FileName: string;
  readonly StartLine: number;
  readonly StartColumn: number;
  readonly EndLine: number;
  readonly EndColumn: number;
}

/** A case of an F# union that has no fields. */
interface UnionCase {
  readonly name: string;
}

/** What the F# checker says. */
export interface FSharpDiagnostic {
  readonly severity: UnionCase;
  readonly errorNum: number;
  readonly message: string;
}

/** What Fable's back end says. */
export interface LogEntry {
  readonly Severity: UnionCase;
  readonly Tag: string;
  /** The number of a warning, as in `FABLE0100`. Errors have none, and nor has anything in an older Fable. */
  readonly Code?: string;
  readonly Message: string;
  readonly FileName?: string;
  readonly Range?: Readonly<Record<'start' | 'end', { readonly line: number; readonly column: number }>>;
}

export interface Continuation {
  onSuccess(): void;
  onError(error: unknown): void;
  onCancel(error: unknown): void;
  readonly cancelToken: object;
  readonly trampoline: object;
}
