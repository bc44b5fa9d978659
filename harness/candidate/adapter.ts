import type { Claim } from '../../corpus/claim.ts';
import type { Project } from '../../corpus/project.ts';

export interface Diagnostic {
  /** An `info` is judged only where a case names its code. */
  readonly severity: 'error' | 'warning' | 'info';
  /** Such as `FS0025`. Leave it out where the compiler gives no usable number. */
  readonly code?: string;
  /** The plain name of its file. Without one it is in `source`. */
  readonly file?: string;
  /** Where it starts, counted from 1. 0 means that it has no place. */
  readonly line: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly message?: string;
}

/** What the compiler said of a program and, for a run, what the program did. */
export interface Observation {
  readonly diagnostics: readonly Diagnostic[];
  readonly stdout?: string;
  /** The exception that ended the program. */
  readonly exception?: { readonly type: string; readonly message?: string };
  /** The code with which the program ended, 0 unless given. It is not judged after an exception. */
  readonly exitCode?: number;
}

/** An observation, or why the candidate cannot handle the program. A refusal is a failure, not a skip. */
export type Answer = Observation | { readonly refused: string };

type Awaitable<T> = T | Promise<T>;

/** The default export of a module given to `--adapter`. It is hosted in a child process, one call at a time. */
export interface Adapter {
  readonly name: string;
  /** Read after `start`. */
  readonly version: string;
  /** Whether it has `build`, and the parts of a project that it takes. A program that needs another is skipped. */
  readonly capabilities?: readonly ('build' | 'files' | 'library' | 'flags')[];
  /** Called once in each process. Throw to say that the claim cannot be met. */
  start?(claim: Claim): Awaitable<void>;
  check?(source: string, project: Project): Awaitable<Answer>;
  /** In place of `check`, for a compiler: takes the program through its back end too, and does not run it. */
  build?(source: string, project: Project): Awaitable<Answer>;
  /** Builds the program and, unless it has errors, runs it. */
  run?(source: string, project: Project): Awaitable<Answer>;
  /** In place of `check`, for a checker with no F# parser: it gets generated matches as data. */
  checkModel?(model: unknown): Awaitable<Answer>;
}
