import type { Mismatch } from '../reports/mismatch.ts';
import type { Report } from '../reports/report.ts';
import { excuseCase, excuseProgram, isStale } from './baseline/entries.ts';
import { NoVerdictError } from './candidate/noVerdictError.ts';
import { Pool } from './candidate/pool.ts';
import type { Plan } from './plan.ts';
import { type Shrunk, shrink } from './shrink.ts';
import { entriesOf, programOf, type Task, tasksOf } from './tasks.ts';
import { type Bench, type Trial, tryProgram } from './trial.ts';

export interface Finished extends Trial {
  readonly task: Task;
  readonly features: readonly string[];
}

/** What the candidate did with a plan. */
export interface Execution {
  readonly candidate: Report['candidate'];
  readonly finished: readonly Finished[];
  /** By property: its first failing program, made small. */
  readonly shrunk: ReadonlyMap<string, Shrunk>;
  readonly stopped?: Report['stopped'];
}

const maxDeathsInARow = 10;

export async function execute(plan: Plan, { shrinks } = { shrinks: true }): Promise<Execution> {
  const { claim, codes, seed, timeout, signal, bail, onProgress } = plan.settings;
  const tasks = tasksOf(plan);
  const jobs = Math.max(1, Math.min(plan.settings.jobs, tasks.length));
  const finished: Finished[] = [];
  const shrunk = new Map<string, Shrunk>();
  let candidate = { name: 'unknown candidate', version: '(not started)' };
  let pool: Pool | undefined;
  let stopped: Report['stopped'];
  let isCutOff = false;
  const cutOff = (kind: 'interrupted' | 'candidate', message: string): void => {
    if (!isCutOff) stopped = { kind, message };
    isCutOff = true;
    pool?.end(false);
  };
  const interrupt = (): void => cutOff('interrupted', 'it was interrupted');

  async function runTasks(bench: Bench): Promise<void> {
    const queue = tasks.values();
    let deaths = 0;
    const lane = async (): Promise<void> => {
      for (const task of queue) {
        const program = programOf(task, seed);
        const trial = await tryProgram(bench, program);
        if (stopped) return;
        const done = { ...trial, task, features: program.features ?? [] };
        finished.push(done);
        onProgress?.(finished.length, tasks.length);
        const { unexcused, stale } = against(plan, done);
        const death = unexcused.find((mismatch) => mismatch.kind === 'crash' || mismatch.kind === 'timeout');
        deaths = death ? deaths + 1 : 0;
        if (finished.length === tasks.length) return;
        if (bail && (stale || unexcused.length > 0)) stopped = { kind: 'bail', message: '--bail met a failure' };
        else if (death && deaths >= maxDeathsInARow) {
          cutOff('candidate', `the candidate died on ${deaths} programs in a row, the last because ${death.message}`);
        }
        if (stopped) return;
      }
    };
    // With one lane more than there are workers, the next program is ready when a worker becomes free.
    await Promise.all(Array.from({ length: jobs + 1 }, lane));
  }

  async function shrinkFailures(bench: Bench): Promise<void> {
    const firsts = plan.selected.properties.flatMap((property) => {
      const failures = finished.flatMap((done) => {
        if (done.task.kind !== 'program' || done.task.check !== property) return [];
        const [target] = against(plan, done).unexcused;
        return target ? [{ property, index: done.task.index, target }] : [];
      });
      return failures.sort((a, b) => a.index - b.index).slice(0, 1);
    });
    await Promise.all(
      firsts.map(async (failure) => {
        const smallest = await shrink(bench, seed, entriesOf(plan, failure.property.id), failure);
        if (smallest && !isCutOff) shrunk.set(failure.property.id, smallest);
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
    const bench = { ask: pool.ask.bind(pool), capabilities, claim, codes: new Map(Object.entries(codes)) };
    await runTasks(bench);
    if (shrinks && !isCutOff) await shrinkFailures(bench);
  } catch (error) {
    if (signal?.aborted) interrupt();
    else if (error instanceof NoVerdictError) cutOff('candidate', error.message);
    else throw error;
  } finally {
    await pool?.end(!stopped);
    signal?.removeEventListener('abort', interrupt);
  }
  return { candidate, finished, shrunk, stopped };
}

/** What of a finished task fails the gate. */
function against(plan: Plan, done: Finished): { unexcused: Mismatch[]; stale: boolean } {
  const { task, features, mismatches } = done;
  if (task.kind === 'pin') return { unexcused: [], stale: isStale(task.entry, done) };
  const entries = entriesOf(plan, task.check.id);
  const { excuses, stale } =
    task.kind === 'case'
      ? excuseCase(entries, done)
      : { excuses: excuseProgram(entries, features, mismatches), stale: [] };
  return { unexcused: mismatches.filter((_, at) => !excuses[at]), stale: stale.length > 0 };
}
