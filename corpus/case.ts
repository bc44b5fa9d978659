import type { Scope } from './claim.ts';

/** What running a program gives. With no field, it is built but not run. */
export interface Outcome {
  readonly stdout?: string;
  /** The exception's type without its namespace, or `any`. */
  readonly throws?: string;
  /** The exit code, which is 0 unless given. */
  readonly exit?: number;
}

/** An F# program with what is expected of it. */
export interface Program extends Outcome {
  /** The last file, which needs no module header. In any file, `//~` marks the lines that get a diagnostic. */
  readonly source: string;
  /** By name: the files of an assembly that is built first. */
  readonly library?: Readonly<Record<string, string>>;
  /** By name: the files before `source`. */
  readonly files?: Readonly<Record<string, string>>;
  readonly flags?: readonly string[];
  /** Warnings to judge beside those that its markers name. */
  readonly absent?: readonly string[];
  /** Replaces the whole outcome when that proposal is claimed. */
  readonly under?: Readonly<Record<string, Outcome>>;
}

/** What a case and a property have in common: a named check of one requirement. */
export interface Check extends Scope {
  readonly id: string;
  readonly title: string;
  readonly requirement?: string;
}

export interface Case extends Check, Program {
  readonly links?: readonly string[];
  /** It is known to hang a compiler, and runs only with `--slow`. */
  readonly slow?: boolean;
  /** A diagnostic that it expects may come from the optimiser or the code generator, so `--profile checker` leaves it out. */
  readonly backEnd?: boolean;
}
