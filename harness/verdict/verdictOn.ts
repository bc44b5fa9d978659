import type { Entry } from '../plan/baseline.ts';
import type { Task, TaskProgram } from '../plan/tasks.ts';
import { applyBaseline, type Verdict } from './applyBaseline.ts';
import { type StartedCandidate, tryProgram } from './tryProgram.ts';

/** Gives the verdict on a task's program, or on a shrunk form of it. */
export type VerdictOn = (task: Task, program: TaskProgram) => Promise<Verdict>;

export function verdictOn(candidate: StartedCandidate, known: readonly Entry[]): VerdictOn {
  return async (task, program) =>
    applyBaseline({ ...(await tryProgram(candidate, program)), task, features: program.features ?? [] }, known);
}
