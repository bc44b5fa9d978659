import { canonicalCode } from '../../corpus/markers.ts';
import { says } from '../../reports/gist.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Entry } from '../plan/baseline.ts';
import type { Recorded } from '../plan/baselineSchema.ts';
import type { Task } from '../plan/tasks.ts';
import type { Fault } from './faults.ts';
import { coversLabel } from './labels.ts';
import type { Judged } from './tryProgram.ts';

/** A judged program, with what a baseline knows it by. */
export interface JudgedTask extends Omit<Judged, 'observation'> {
  readonly task: Task;
  readonly features: readonly string[];
  readonly faults: readonly Fault[];
}

/** All that is decided about one program. */
export interface Verdict extends JudgedTask {
  /** For each fault, the entry that excuses it, if one does. */
  readonly excuses: readonly (Entry | undefined)[];
  /** The faults that fail the gate. */
  readonly unexcused: readonly Fault[];
  /** The entries that record something which did not occur. They fail the gate too. */
  readonly stale: readonly Entry[];
}

/** The one place where a result is held against known failures. */
export function applyBaseline(judged: JudgedTask, known: readonly Entry[]): Verdict {
  const { task, faults } = judged;
  // A pin is run for its entry alone. Whatever else it shows is the business of its own case.
  if (task.kind === 'pin') {
    const stale = known.includes(task.entry) && isStale(task.entry, judged) ? [task.entry] : [];
    return { ...judged, excuses: [], unexcused: [], stale };
  }
  const entries = known.filter(({ id }) => id === task.check.id);
  const { excuses, stale } = task.kind === 'case' ? excuseCase(entries, judged) : excuseProgram(entries, judged);
  return { ...judged, excuses, stale, unexcused: faults.filter((_, at) => !excuses[at]) };
}

type Excused = Pick<Verdict, 'excuses' | 'stale'>;

function excuseProgram(entries: readonly Entry[], { features, faults }: JudgedTask): Excused {
  const fitting = entries.filter((entry) => (entry.features ?? []).every((feature) => features.includes(feature)));
  const excuses = faults.map((fault) => fitting.find((entry) => entry.mismatches.some((each) => covers(each, fault))));
  return { excuses, stale: [] };
}

/** In a case each record excuses one mismatch, and an entry with a record left over is stale. */
function excuseCase(entries: readonly Entry[], judged: JudgedTask): Excused {
  const spare = entries.flatMap((entry) => entry.mismatches.map((recorded) => ({ entry, recorded })));
  const excuses = judged.faults.map(({ mismatch }) => {
    const index = spare.findIndex(({ recorded }) => records(recorded, mismatch));
    return index < 0 ? undefined : spare.splice(index, 1)[0]?.entry;
  });
  const stale = new Set(spare.filter(({ recorded }) => wasTried(recorded, judged)).map(({ entry }) => entry));
  return { excuses, stale: [...stale] };
}

/** A pin is a program of its own, which need not name its observations as the property does. */
function isStale({ mismatches }: Entry, pin: JudgedTask): boolean {
  return mismatches.every(
    (recorded) => wasTried(recorded, pin) && !pin.mismatches.some((each) => records(recorded, each)),
  );
}

export function covers(recorded: Recorded, { mismatch, label = '' }: Fault): boolean {
  return records(recorded, mismatch) && (recorded.observations?.some((each) => coversLabel(each, label)) ?? true);
}

export function records({ code, message, line, observations: _, ...exact }: Recorded, mismatch: Mismatch): boolean {
  const fields: Readonly<Record<string, unknown>> = mismatch;
  return (
    Object.entries(exact).every(([name, value]) => value === undefined || fields[name] === value) &&
    // Stored baselines have line 1 for a diagnostic with no place.
    (line === undefined || fields.line === line || (line === 1 && fields.line === 0)) &&
    (code === undefined || isCode(code, String(fields.code))) &&
    (message === undefined || says(mismatch, message))
  );
}

/** Stored baselines have FABLE for Fable's numbered warnings too. */
function isCode(recorded: string, given: string): boolean {
  return given === canonicalCode(recorded) || (recorded === 'FABLE' && /^FABLE\d+$/.test(given));
}

export function wasTried({ kind }: Recorded, { skipped, untried = [] }: JudgedTask): boolean {
  return skipped !== 'whole' && !untried.includes(kind);
}
