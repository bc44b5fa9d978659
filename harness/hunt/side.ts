import { entriesFor } from '../plan/baseline.ts';
import type { Plan } from '../plan/plan.ts';
import { type RunningCandidate, withCandidate } from '../run/withCandidate.ts';
import { type VerdictOn, verdictOn } from '../verdict/verdictOn.ts';

/** One of the candidates of a hunt or a try, with its own plan and known failures. */
export interface Side {
  readonly plan: Plan;
  readonly candidate: RunningCandidate;
  readonly decide: VerdictOn;
}

/** Keeps every plan's candidate running for as long as `use` takes. */
export function withSides<T>(plans: readonly Plan[], use: (sides: readonly Side[]) => Promise<T>): Promise<T> {
  const [plan, ...rest] = plans;
  if (!plan) return use([]);
  return withCandidate(plan.candidate, plan.settings, (candidate) => {
    const side = { plan, candidate, decide: verdictOn(candidate, entriesFor(plan.baseline, candidate.version)) };
    return withSides(rest, (others) => use([side, ...others]));
  });
}

/** The same candidate in one process that has seen no other program. */
export function inFreshProcess<T>({ plan }: Side, use: (side: Side) => Promise<T>): Promise<T> {
  return withSides([{ ...plan, settings: { ...plan.settings, jobs: 1 } }], ([side]) => use(side as Side));
}
