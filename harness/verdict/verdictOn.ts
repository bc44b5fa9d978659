import type { Entry } from '../plan/baseline.ts';
import type { Task, TaskProgram } from '../plan/tasks.ts';
import { applyBaseline, type Verdict } from './applyBaseline.ts';
import { faultsOf } from './faults.ts';
import { type StartedCandidate, tryProgram } from './tryProgram.ts';

/** Gives the verdict on a task's program, or on a shrunk form of it. */
export type VerdictOn = (task: Task, program: TaskProgram) => Promise<Verdict>;

export function verdictOn(candidate: StartedCandidate, known: readonly Entry[]): VerdictOn {
  return async (task, program) => {
    const judged = await tryProgram(candidate, program);
    const { observation: _, ...rest } = judged;
    const faults =
      task.kind === 'program' ? faultsOf(judged, program) : judged.mismatches.map((mismatch) => ({ mismatch }));
    return applyBaseline({ task, features: program.features ?? [], ...rest, faults }, known);
  };
}
