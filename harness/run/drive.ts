import type { Report } from '../../reports/report.ts';
import { NoVerdictError } from '../candidate/noVerdictError.ts';
import { Pool } from '../candidate/pool.ts';
import { type Entry, entriesFor } from '../plan/baseline.ts';
import type { Plan } from '../plan/plan.ts';
import { programOf, type Task, tasksOf } from '../plan/tasks.ts';
import { applyBaseline, type Verdict } from '../verdict/applyBaseline.ts';
import { type VerdictOn, verdictOn } from '../verdict/verdictOn.ts';
import { firstFailure, type Shrunk, shrink } from './shrink.ts';

/** What the candidate did with a plan. */
export interface Run {
  readonly candidate: Report['candidate'];
  /** The known failures that hold for it. */
  readonly entries: readonly Entry[];
  readonly verdicts: readonly Verdict[];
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

const maxDeathsInARow = 10;

/** Gives the candidate every task of a plan, and then shrinks what failed. */
export async function drive(plan: Plan, { shrinks } = { shrinks: true }): Promise<Run> {
  const { claim, codes, seed, timeout, signal, bail, onProgress } = plan.settings;
  const jobs = Math.max(1, Math.min(plan.settings.jobs, tasksOf(plan).length));
  const verdicts: Verdict[] = [];
  const shrunk = new Map<string, Shrunk>();
  let candidate = { name: 'unknown candidate', version: '(not started)' };
  let entries: Entry[] = [];
  let pool: Pool | undefined;
  let stopped: Report['stopped'];
  let isCutOff = false;
  const cutOff = (kind: 'interrupted' | 'candidate', message: string): void => {
    if (!isCutOff) stopped = { kind, message };
    isCutOff = true;
    pool?.end(false);
  };
  const interrupt = (): void => cutOff('interrupted', 'it was interrupted');

  async function runTasks(decide: VerdictOn, tasks: readonly Task[]): Promise<void> {
    const queue = tasks.values();
    let deaths = 0;
    const lane = async (): Promise<void> => {
      for (const task of queue) {
        const verdict = await decide(task, programOf(task, seed));
        if (stopped) return;
        verdicts.push(verdict);
        onProgress?.(verdicts.length, tasks.length);
        const { unexcused, stale } = verdict;
        const death = unexcused
          .map(({ mismatch }) => mismatch)
          .find((mismatch) => mismatch.kind === 'crash' || mismatch.kind === 'timeout');
        deaths = death ? deaths + 1 : 0;
        if (verdicts.length === tasks.length) return;
        if (bail && stale.length + unexcused.length > 0) stopped = { kind: 'bail', message: '--bail met a failure' };
        else if (death && deaths >= maxDeathsInARow) {
          cutOff('candidate', `the candidate died on ${deaths} programs in a row, the last because ${death.message}`);
        }
        if (stopped) return;
      }
    };
    // With one lane more than there are workers, the next program is ready when a worker becomes free.
    await Promise.all(Array.from({ length: jobs + 1 }, lane));
  }

  async function shrinkFailures(decide: VerdictOn): Promise<void> {
    await Promise.all(
      plan.selected.properties.map(async (property) => {
        const failure = firstFailure(verdicts, property);
        const smallest = failure && (await shrink(decide, seed, failure));
        if (smallest && !isCutOff) shrunk.set(property.id, smallest);
      }),
    );
  }

  signal?.addEventListener('abort', interrupt);
  try {
    const launch = await plan.candidate.launch();
    const startSeconds = plan.candidate.startSeconds(timeout);
    signal?.throwIfAborted();
    pool = new Pool({ launch, claim, startSeconds, programSeconds: timeout }, jobs);
    const { name, version, capabilities } = await pool.start();
    candidate = { name, version };
    const started = { ask: pool.ask.bind(pool), capabilities, claim, codes: new Map(Object.entries(codes)) };
    entries = entriesFor(plan.baseline, version);
    const decide = verdictOn(started, entries);
    await runTasks(decide, tasksOf(plan, entries));
    if (shrinks && !isCutOff) await shrinkFailures(decide);
  } catch (error) {
    if (signal?.aborted) interrupt();
    else if (error instanceof NoVerdictError) cutOff('candidate', error.message);
    else throw error;
  } finally {
    await pool?.end(!stopped);
    signal?.removeEventListener('abort', interrupt);
  }
  return { candidate, entries, verdicts, shrunk, stopped };
}
