import { availableParallelism } from 'node:os';
import fc from 'fast-check';
import { InputError } from '../../corpus/inputError.ts';
import type { RunOptions } from './options.ts';
import { type Plan, planRun } from './plan.ts';
import { matcherOf } from './selection.ts';

export interface HuntFlags extends RunOptions {
  /** A second candidate, written as `adapter` is. */
  readonly against?: string;
}

/** A plan for the candidate, and one for any that it is set against. That one has its own shipped baseline, or none. */
export function planSides({ against, ...options }: HuntFlags): [Plan, ...Plan[]] {
  const first = planRun({ jobs: Math.min(availableParallelism(), 256), ...options });
  if (against === undefined) return [first];
  const { language, proposals, only, jobs, timeout, signal, profile, allowMissing, without } = first.settings;
  const baseline: false | undefined = options.baseline === false ? false : undefined;
  const shared = {
    language,
    proposals,
    only,
    jobs,
    timeout,
    signal,
    profile,
    allowMissing,
    without,
    baseline,
    seed: first.settings.seed,
  };
  try {
    return [first, planRun({ ...shared, adapter: against })];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((each) => ({ ...each, cause: each.cause.replace('--adapter', '--against') })),
    );
  }
}

export function planHunt(flags: HuntFlags): [Plan, ...Plan[]] {
  const [first, ...others] = planSides({ seed: 'random', ...flags });
  const { settings, selected } = first;
  if (settings.runs === 0) throw new InputError({ cause: '--runs 0 leaves nothing to hunt with' });
  const hint = 'a hunt runs generated programs, and the id of a property is generated/<area>/<name>';
  const unmatched = settings.only.filter((glob) => !selected.properties.some(({ id }) => matcherOf(glob)(id)));
  if (unmatched.length > 0) {
    throw new InputError(unmatched.map((glob) => ({ cause: `--only "${glob}" matches no property`, hint })));
  }
  // The gate keeps rare the shapes that a shipped compiler is known to fail. A hunt has them freely, but not in every
  // program: the entry that excuses one would also excuse a new fault in the same observation.
  const properties = selected.properties.map((each) => {
    const { programs, unrationed = programs } = each;
    return { ...each, programs: fc.oneof(programs, programs, unrationed) };
  });
  return [{ ...first, selected: { ...selected, properties } }, ...others];
}
