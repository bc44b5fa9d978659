import { canonicalCode } from '../../corpus/markers.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Entry } from '../plan/baseline.ts';
import type { Recorded } from '../plan/baselineSchema.ts';
import type { Task } from '../plan/tasks.ts';
import type { Judged } from './tryProgram.ts';

/** A judged program, with what a baseline knows it by. */
export interface JudgedTask extends Judged {
  readonly task: Task;
  readonly features: readonly string[];
}

/** All that is decided about one program. */
export interface Verdict extends JudgedTask {
  /** For each mismatch, the entry that excuses it, if one does. */
  readonly excuses: readonly (Entry | undefined)[];
  /** The mismatches that fail the gate. */
  readonly unexcused: readonly Mismatch[];
  /** The entries that record something which did not occur. They fail the gate too. */
  readonly stale: readonly Entry[];
}

/** The one place where a result is held against known failures. */
export function applyBaseline(judged: JudgedTask, known: readonly Entry[]): Verdict {
  const { task, mismatches } = judged;
  // A pin is run for its entry alone. Whatever else it shows is the business of its own case.
  if (task.kind === 'pin') {
    const stale = known.includes(task.entry) && isStale(task.entry, judged) ? [task.entry] : [];
    return { ...judged, excuses: [], unexcused: [], stale };
  }
  const entries = known.filter(({ id }) => id === task.check.id);
  const { excuses, stale } = task.kind === 'case' ? excuseCase(entries, judged) : excuseProgram(entries, judged);
  return { ...judged, excuses, stale, unexcused: mismatches.filter((_, at) => !excuses[at]) };
}

type Excused = Pick<Verdict, 'excuses' | 'stale'>;

function excuseProgram(entries: readonly Entry[], { features, mismatches }: JudgedTask): Excused {
  const fitting = entries.filter((entry) => (entry.features ?? []).every((feature) => features.includes(feature)));
  const excuses = mismatches.map((mismatch) =>
    fitting.find((entry) => entry.mismatches.some((each) => records(each, mismatch))),
  );
  return { excuses, stale: [] };
}

/** In a case each record excuses one mismatch, and an entry with a record left over is stale. */
function excuseCase(entries: readonly Entry[], judged: Judged): Excused {
  const spare = entries.flatMap((entry) => entry.mismatches.map((recorded) => ({ entry, recorded })));
  const excuses = judged.mismatches.map((mismatch) => {
    const index = spare.findIndex(({ recorded }) => records(recorded, mismatch));
    return index < 0 ? undefined : spare.splice(index, 1)[0]?.entry;
  });
  const stale = new Set(spare.filter(({ recorded }) => wasTried(recorded, judged)).map(({ entry }) => entry));
  return { excuses, stale: [...stale] };
}

function isStale({ mismatches }: Entry, pin: Judged): boolean {
  return mismatches.every(
    (recorded) => wasTried(recorded, pin) && !pin.mismatches.some((each) => records(recorded, each)),
  );
}

export function records({ code, message, ...exact }: Recorded, mismatch: Mismatch): boolean {
  const fields: Readonly<Record<string, unknown>> = mismatch;
  return (
    Object.entries(exact).every(([name, value]) => value === undefined || fields[name] === value) &&
    (code === undefined || fields.code === canonicalCode(code)) &&
    (message === undefined || String(fields.message ?? '').includes(message))
  );
}

export function wasTried({ kind }: Recorded, { skipped }: Judged): boolean {
  return skipped === undefined || (skipped === 'runtime' && kind !== 'stdout' && kind !== 'exception');
}
