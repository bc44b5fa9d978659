import type { Property } from '../../generators/property.ts';
import type { Report } from '../../reports/report.ts';
import { type Entry, entriesFor } from '../plan/baseline.ts';
import { isDeferred, type Plan } from '../plan/plan.ts';
import { programOf, type Task, tasksOf } from '../plan/tasks.ts';
import { lackedBy } from '../plan/without.ts';
import { applyBaseline, type Verdict } from '../verdict/applyBaseline.ts';
import { type VerdictOn, verdictOn } from '../verdict/verdictOn.ts';
import { failuresOf, type Shrunk, shrink } from './shrink.ts';
import { deathWatch, stopFor } from './stopping.ts';
import { withCandidate } from './withCandidate.ts';

/** What the candidate did with a plan. */
export interface Run {
  readonly candidate: Report['candidate'];
  /** The known failures that hold for it. */
  readonly entries: readonly Entry[];
  readonly verdicts: readonly Verdict[];
  /** The generated programs that `--without` kept from the candidate, with the features that they use. */
  readonly leftOut: readonly { readonly check: Property; readonly features: readonly string[] }[];
  /** By property: its first failing program, made small. */
  readonly shrunk: ReadonlyMap<string, Shrunk>;
  readonly stopped?: Report['stopped'];
}

/** The same run, had these been the known failures. */
export function underEntries(run: Run, entries: readonly Entry[]): Run {
  const shrunk = [...run.shrunk].map(
    ([id, each]) => [id, { ...each, verdict: applyBaseline(each.verdict, entries) }] as const,
  );
  return {
    ...run,
    entries,
    verdicts: run.verdicts.map((each) => applyBaseline(each, entries)),
    shrunk: new Map(shrunk),
  };
}

/** Gives the candidate every task of a plan, and then shrinks what failed. */
export async function drive(plan: Plan): Promise<Run> {
  const { seed, signal, bail, onProgress } = plan.settings;
  const jobs = Math.max(1, Math.min(plan.settings.jobs, tasksOf(plan).length));
  const verdicts: Verdict[] = [];
  const leftOut: Run['leftOut'][number][] = [];
  const shrunk = new Map<string, Shrunk>();
  let candidate = { name: 'unknown candidate', version: '(not started)' };
  let entries: Entry[] = [];
  let stopped: Report['stopped'];

  async function runTasks(decide: VerdictOn, tasks: readonly Task[], lanes: number): Promise<void> {
    const queue = tasks.values();
    const watch = deathWatch();
    let done = 0;
    const lane = async (): Promise<void> => {
      for (const task of queue) {
        const program = programOf(task, seed);
        const features = task.kind === 'case' ? [] : lackedBy(program, plan.settings);
        const verdict = features.length > 0 ? undefined : await decide(task, program);
        if (stopped) return;
        if (verdict) verdicts.push(verdict);
        else if (task.kind === 'program') leftOut.push({ check: task.check, features });
        onProgress?.(++done, tasks.length);
        if (!verdict || done === tasks.length || isDeferred(plan, task.check)) continue;
        if (bail && verdict.stale.length + verdict.unexcused.length > 0) {
          stopped = { kind: 'bail', message: '--bail met a failure' };
          return;
        }
        watch(verdict);
      }
    };
    await Promise.all(Array.from({ length: lanes }, lane));
  }

  async function shrinkFailure(decide: VerdictOn, property: Property): Promise<void> {
    const { task, unexcused: [fault] = [] } = failuresOf(verdicts, property)[0] ?? {};
    const smallest = task && fault && (await shrink(decide, plan.settings, task, fault));
    if (smallest) shrunk.set(property.id, smallest);
  }

  try {
    await withCandidate(plan.candidate, { ...plan.settings, jobs }, async (running) => {
      candidate = { name: running.name, version: running.version };
      entries = entriesFor(plan.baseline, running.version);
      const decide = verdictOn(running, entries);
      await runTasks(decide, tasksOf(plan, entries), running.lanes);
      // An update shrinks for itself, and leaves no failure to show.
      if (plan.settings.updateBaseline) return;
      await Promise.all(plan.selected.properties.map((property) => shrinkFailure(decide, property)));
    });
  } catch (error) {
    stopped = stopFor(error, signal);
  }
  return { candidate, entries, verdicts, leftOut, shrunk, stopped };
}
