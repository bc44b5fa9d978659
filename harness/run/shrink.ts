import fc from 'fast-check';
import { storedFields } from '../../corpus/writeCorpus.ts';
import { type GeneratedProgram, type Property, parametersFor } from '../../generators/property.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Settings } from '../plan/options.ts';
import type { Task } from '../plan/tasks.ts';
import { lackedBy } from '../plan/without.ts';
import type { Verdict } from '../verdict/applyBaseline.ts';
import type { Fault } from '../verdict/faults.ts';
import { symptomOf } from '../verdict/symptom.ts';
import type { VerdictOn } from '../verdict/verdictOn.ts';

export interface Shrunk {
  readonly program: GeneratedProgram;
  readonly verdict: Verdict;
  readonly steps: number;
}

/** The verdict on a generated program that fails the gate. */
export type Failure = Verdict & { readonly task: Task & { readonly kind: 'program' } };

/** In the order of the property's programs. */
export function failuresOf(verdicts: readonly Verdict[], property: Property): Failure[] {
  return verdicts
    .filter((each): each is Failure => each.task.check === property && each.unexcused.length > 0)
    .sort((a, b) => a.task.index - b.task.index);
}

// The budget counts programs rather than seconds, so that the result is the same on every machine. A death costs a
// new process, and a time-out the wait as well.
const budget = 1000;
const costs: Partial<Record<Mismatch['kind'], number>> = { crash: 50, timeout: 500 };

/**
 * The smallest program found that fails in the same way, with no excuse: a new fault must not shrink into a known one.
 * Undefined when nothing smaller fails.
 */
export async function shrink(
  decide: VerdictOn,
  settings: Settings,
  task: Failure['task'],
  target: Fault,
  isOver = (): boolean => false,
): Promise<Shrunk | undefined> {
  if (settings.shrink === false) return undefined;
  const tried = new Set<string>();
  let smallest: Shrunk | undefined;
  let spent = 0;
  let broken: unknown;
  const passes = async (program: GeneratedProgram): Promise<boolean> => {
    const text = JSON.stringify(storedFields(program));
    if (tried.has(text)) return true;
    tried.add(text);
    if (tried.size === 1) return false;
    if (lackedBy(program, settings).length > 0) return true;
    const verdict = await decide(task, program);
    spent += verdict.survived ? 1 : (costs[verdict.mismatches[0]?.kind ?? 'stdout'] ?? 1);
    if (!verdict.unexcused.some((fault) => symptomOf(fault) === symptomOf(target))) return true;
    smallest = { program, verdict, steps: (smallest?.steps ?? 0) + 1 };
    return false;
  };
  const predicate = async (program: GeneratedProgram): Promise<boolean> => {
    if (spent >= budget || isOver()) throw new fc.PreconditionFailure(true);
    // To fast-check an error in a predicate is one more failure, so it is carried past.
    return passes(program).catch((error) => {
      [broken, spent] = [error, budget];
      return true;
    });
  };
  await fc.check(
    fc.asyncProperty(task.check.programs, predicate),
    parametersFor(task.check, settings.seed, task.index),
  );
  if (broken) throw broken;
  return smallest;
}
