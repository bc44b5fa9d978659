import { storedFields } from '../../corpus/writeCorpus.ts';
import { type Property, programAt } from '../../generators/property.ts';
import { gistOf } from '../../reports/gist.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { EntryFields, Recorded } from '../plan/baselineSchema.ts';
import type { Plan } from '../plan/plan.ts';
import { covers } from '../verdict/applyBaseline.ts';
import type { Fault } from '../verdict/faults.ts';
import { labelOf } from '../verdict/labels.ts';
import { needsOf, sampleOf } from '../verdict/needs.ts';
import { symptomOf } from '../verdict/symptom.ts';
import { type VerdictOn, verdictOn } from '../verdict/verdictOn.ts';
import type { Run } from './drive.ts';
import { failuresOf, shrink } from './shrink.ts';
import { withCandidate } from './withCandidate.ts';

export const unexplained = 'Not explained yet.';

/** All of a case's mismatch that is the same from run to run. */
export function recordOf(mismatch: Mismatch): Recorded {
  const { kind } = mismatch;
  const message = gistOf(mismatch);
  if ('line' in mismatch) {
    const { severity, code, file, line } = mismatch;
    return { kind, severity, code, file, line, message };
  }
  if (mismatch.kind === 'exception' || mismatch.kind === 'exit')
    return { kind, expected: mismatch.expected, observed: mismatch.observed };
  return mismatch.kind === 'stdout' ? { kind, observed: mismatch.observed } : { kind, message };
}

/** The part of it that generated programs can share, and enough to tell it from another fault. */
function sharedRecordOf({ mismatch, label }: Fault): Recorded {
  const observations = label === undefined ? undefined : [label];
  if (mismatch.kind === 'stdout') return { kind: 'stdout', observations };
  return { ...recordOf(mismatch), file: undefined, line: undefined, observations };
}

/** The fault without those features of its line that shrinking did without. */
function widened(fault: Fault, shrunk: readonly Fault[]): Fault {
  const [name = '', ...features] = fault.label?.split('/') ?? [];
  const [kept = []] = shrunk
    .filter((each) => symptomOf(each) === symptomOf(fault))
    .map(({ label = '' }) => features.filter((feature) => label.split('/').includes(feature)))
    .sort((a, b) => b.length - a.length);
  return kept.length > 0 ? { ...fault, label: labelOf(name, kept) } : fault;
}

/** Entries that excuse the generated programs which fail in a run. The candidate is started again to shrink them. */
export async function newPropertyEntries(plan: Plan, run: Run): Promise<EntryFields[]> {
  const failing = plan.selected.properties.filter((property) => failuresOf(run.verdicts, property).length > 0);
  if (failing.length === 0) return [];
  const jobs = Math.min(plan.settings.jobs, failing.length);
  return withCandidate(plan.candidate, { ...plan.settings, jobs }, async (candidate) => {
    const decide = verdictOn(candidate, run.entries);
    return (await Promise.all(failing.map((property) => entriesOf(property, plan, run, decide)))).flat();
  });
}

/** Shrinks a failure, writes an entry for the features that it needs, and goes on with the failures that are left. */
async function entriesOf(property: Property, plan: Plan, run: Run, decide: VerdictOn): Promise<EntryFields[]> {
  const { seed, claim } = plan.settings;
  const samples = run.verdicts.flatMap(({ task, faults }) =>
    task.kind === 'program' && task.check === property
      ? sampleOf(programAt(property, seed, task.index), claim, faults)
      : [],
  );
  const entries: (EntryFields & { features: string[] })[] = [];
  for (const { task, features: had, unexcused } of failuresOf(run.verdicts, property)) {
    const isExcused = (fault: Fault): boolean =>
      entries.some(
        ({ features, mismatches }) =>
          features.every((feature) => had.includes(feature)) && mismatches.some((each) => covers(each, fault)),
      );
    const symptoms = new Set(unexcused.map(symptomOf));
    for (const fault of unexcused) {
      if (isExcused(fault)) continue;
      const shrunk = await shrink(decide, plan.settings, task, fault);
      const program = shrunk?.program ?? programAt(property, seed, task.index);
      const kept = program.features.filter((feature) => had.includes(feature));
      // What the shrunk program still shows of the others has the same cause, as far as can be told.
      const shown = (shrunk?.verdict.unexcused ?? []).filter((each) => symptoms.has(symptomOf(each)));
      const records = [widened(fault, shown), ...shown].map(sharedRecordOf);
      entries.push({
        id: property.id,
        reason: unexplained,
        features: needsOf(kept, [symptomOf(fault)], samples),
        example: storedFields(program) as EntryFields['example'],
        mismatches: [...new Map(records.map((each) => [JSON.stringify(each), each])).values()],
      });
    }
  }
  return entries;
}
