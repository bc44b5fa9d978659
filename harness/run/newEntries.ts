import { storedFields } from '../../corpus/writeCorpus.ts';
import { type Property, programAt } from '../../generators/property.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { EntryFields, Recorded } from '../plan/baselineSchema.ts';
import { covers } from '../verdict/applyBaseline.ts';
import type { Fault } from '../verdict/faults.ts';
import { tellingWords } from '../verdict/symptom.ts';
import type { Run } from './drive.ts';

export const unexplained = 'Not explained yet.';

/** All of a case's mismatch that is the same from run to run. */
export function recordOf(mismatch: Mismatch): Recorded {
  const { kind } = mismatch;
  if ('line' in mismatch) {
    const { severity, code, file, line } = mismatch;
    return { kind, severity, code, file, line };
  }
  if (mismatch.kind === 'exception' || mismatch.kind === 'exit')
    return { kind, expected: mismatch.expected, observed: mismatch.observed };
  return mismatch.kind === 'stdout' ? { kind, observed: mismatch.observed } : { kind };
}

/** The part of it that generated programs can share, and enough to tell it from another fault. */
function sharedRecordOf({ mismatch, label }: Fault): Recorded {
  const observations = label === undefined ? undefined : [label];
  if (mismatch.kind === 'stdout') return { kind: 'stdout', observations };
  return { ...recordOf(mismatch), file: undefined, line: undefined, message: tellingWords(mismatch), observations };
}

interface Sample {
  readonly index: number;
  readonly features: readonly string[];
  readonly unexcused: readonly Fault[];
}

/** Entries that excuse a property's failures, each as narrow as its features allow. */
export function newPropertyEntries(property: Property, seed: number, run: Run): EntryFields[] {
  const samples = run.verdicts.flatMap(({ task, features, unexcused }): Sample[] =>
    task.kind === 'program' && task.check === property ? [{ index: task.index, features, unexcused }] : [],
  );
  samples.sort((a, b) => a.index - b.index);
  const shrunk = run.shrunk.get(property.id);
  const faults = samples.flatMap(({ unexcused }) => unexcused.map(sharedRecordOf));
  const distinct = new Map(faults.map((recorded) => [JSON.stringify(recorded), recorded])).values();
  return [...distinct].flatMap((recorded) => {
    const shows = (faults: readonly Fault[]): boolean => faults.some((fault) => covers(recorded, fault));
    const failing = samples.filter(({ unexcused }) => shows(unexcused));
    const passing = samples.filter(({ unexcused }) => !shows(unexcused));
    return cover(failing, passing).map(({ features, first }) => {
      const fits = shrunk && shows(shrunk.verdict.faults) && hasAll(shrunk.program, features);
      const program = fits ? shrunk.program : programAt(property, seed, first.index);
      return {
        id: property.id,
        reason: unexplained,
        features,
        example: storedFields(program) as EntryFields['example'],
        mismatches: [recorded],
      };
    });
  });
}

function hasAll(program: { readonly features: readonly string[] }, features: readonly string[]): boolean {
  return features.every((feature) => program.features.includes(feature));
}

/** Sets of features that between them take in every failing program, and few passing ones. */
function cover(failing: readonly Sample[], passing: readonly Sample[]): { features: string[]; first: Sample }[] {
  const [first] = failing;
  if (!first) return [];
  const count = (samples: readonly Sample[], features: string[]): number =>
    samples.filter((sample) => hasAll(sample, features)).length;
  // The 1 favours what explains many failures over what merely singles out one program.
  const score = (features: string[]): number =>
    count(failing, features) / (count(failing, features) + count(passing, features) + 1);
  let features: string[] = [];
  for (;;) {
    const narrower = first.features.map((feature) => [...features, feature]);
    const best = narrower.reduce((a, b) => (score(b) > score(a) ? b : a), features);
    if (best === features) break;
    features = best;
  }
  const rest = failing.filter((sample) => !hasAll(sample, features));
  return [{ features, first }, ...cover(rest, passing)];
}
