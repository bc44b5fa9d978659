import type { Claim } from '../../corpus/claim.ts';

export interface Diagnostic {
  /** `info` is never judged. */
  readonly severity: 'error' | 'warning' | 'info';
  /** Such as `FS0025`. Leave it out where the compiler gives no usable number. */
  readonly code?: string;
  /** Where it starts, counted from 1. */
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
}

/** An observation, or why the candidate cannot handle the program. A refusal is a failure, not a skip. */
export type Answer = Observation | { readonly refused: string };

type Awaitable<T> = T | Promise<T>;

/** The default export of a module given to `--adapter`. It is hosted in a child process, one call at a time. */
export interface Adapter {
  readonly name: string;
  /** Read after `start`. */
  readonly version: string;
  /** Called once in each process. Throw to say that the claim cannot be met. */
  start?(claim: Claim): Awaitable<void>;
  check?(source: string): Awaitable<Answer>;
  /** Checks the program and, unless it has errors, runs it. */
  run?(source: string): Awaitable<Answer>;
  /** In place of `check`, for a checker with no F# parser: it gets generated matches as data. */
  checkModel?(model: unknown): Awaitable<Answer>;
}
