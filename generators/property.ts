import { createHash } from 'node:crypto';
import fc from 'fast-check';
import type { Check, Program } from '../corpus/case.ts';

/** A generated program is a case. Like one, it holds for every claim, through conditional markers and `under`. */
export interface GeneratedProgram extends Program {
  /** What the program contains. The report counts these, and a baseline entry is narrowed by them. */
  readonly features: readonly string[];
  /** The match as data, for a checker with the `match-model` capability. It never holds an expectation. */
  readonly model?: unknown;
  readonly regions?: readonly Region[];
  /** For each line of `stdout`, the features of the step that printed it. They refine the line's label. */
  readonly lineFeatures?: readonly (readonly string[])[];
  /** Each construct with each setting that it stands in, as `construct setting`. */
  readonly pairs?: readonly string[];
}

/** Lines whose diagnostics share a label. A printed line has its first word for that. */
export interface Region {
  readonly file?: string;
  readonly first: number;
  readonly last: number;
  readonly label: string;
}

export interface Property extends Check {
  /** `generated/<area>/<name>` */
  readonly id: string;
  readonly requirement: string;
  /** Every tag that its programs can carry. */
  readonly features: readonly string[];
  /** The tags of programs that rest on .NET itself, which `--profile portable` leaves out. */
  readonly unportable?: readonly string[];
  readonly programs: fc.Arbitrary<GeneratedProgram>;
  /** The same, but that the shapes which a shipped compiler is known to get wrong are not kept rare. */
  readonly unrationed?: fc.Arbitrary<GeneratedProgram>;
}

interface OneProgram {
  readonly seed: number;
  readonly numRuns: 1;
  readonly unbiased: true;
}

/** Makes fast-check yield a property's `index`-th program, from 1, which depends on these three values alone. */
export function parametersFor(property: Property, seed: number, index: number): OneProgram {
  const mixed = createHash('sha256').update(`${seed} ${property.id} ${index}`).digest().readInt32BE();
  // Every program is fast-check's first, which its bias would keep small.
  return { seed: mixed, numRuns: 1, unbiased: true };
}

export function programAt(property: Property, seed: number, index: number): GeneratedProgram {
  return fc.sample(property.programs, parametersFor(property, seed, index))[0] as GeneratedProgram;
}
