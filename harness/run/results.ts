import type { Case } from '../../corpus/case.ts';
import { plainProgram } from '../../corpus/project.ts';
import { corpusText } from '../../corpus/writeCorpus.ts';
import { type Property, programAt } from '../../generators/property.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Result } from '../../reports/report.ts';
import { type Part, sumResults } from '../../reports/sumResults.ts';
import type { Entry } from '../plan/baseline.ts';
import { isDeferred, type Plan } from '../plan/plan.ts';
import { editionIn, levelOf } from '../plan/suite.ts';
import { applyBaseline, type Verdict } from '../verdict/applyBaseline.ts';
import type { Run } from './drive.ts';
import { generatedCase } from './generatedCase.ts';
import { replayCommand } from './replay.ts';
import { failuresOf } from './shrink.ts';

/** The report's results: one for each case and property that has a verdict. */
export function resultsOf(plan: Plan, run: Run): Result[] {
  const { suite, selected, settings, waivers } = plan;
  const headOf = (check: Case | Property): Omit<Part, 'mismatches'> => {
    const { id, title, requirement } = check;
    return {
      ...{ id, title, requirement },
      ...('source' in check ? { kind: 'case', links: check.links && [...check.links] } : { kind: 'property' }),
      level: levelOf(check, suite.catalogue),
      edition: editionIn(settings, check),
      deferred: isDeferred(plan, check) || undefined,
      replay: replayCommand(settings, id),
    };
  };
  const tried = new Set([...run.verdicts.map(({ task }) => task.check), ...run.leftOut.map(({ check }) => check)]);
  return sumResults([
    ...run.verdicts.map((verdict) => ({
      ...headOf(verdict.task.check),
      ...ofVerdict(verdict),
      ...ofWaivers(verdict, waivers),
    })),
    ...run.leftOut.map(({ check, features }) => ({
      ...headOf(check),
      mismatches: [],
      leftOut: { [features.join(' ')]: 1 },
    })),
    ...selected.properties
      .filter((property) => tried.has(property))
      .map((property) => ({ ...headOf(property), ...ofProperty(property, settings.seed, run) })),
  ]);
}

/** A case is waived whatever the candidate did with it, and a generated program when each fault is a known bug's. */
function ofWaivers(verdict: Verdict, waivers: readonly Entry[]): Pick<Part, 'waived' | 'waivers'> {
  const { kind, check } = verdict.task;
  const entries =
    kind === 'case' ? waivers.filter(({ id }) => id === check.id) : applyBaseline(verdict, waivers).excuses;
  const reasons = entries.flatMap((entry) => entry?.reason ?? []);
  return entries.length > 0 && reasons.length === entries.length ? { waived: true, waivers: reasons } : {};
}

type Evidence = Omit<Part, 'id' | 'kind' | 'title' | 'level'>;

function ofVerdict(verdict: Verdict): Evidence {
  const { task, features, mismatches, excuses, unexcused, skipped, unnumbered, diagnostics } = verdict;
  const stale = verdict.stale.map(({ position }) => position);
  if (task.kind === 'pin') return { mismatches: [], stale };
  const shared = {
    known: [...new Set(excuses)].flatMap((entry) =>
      entry ? { entry: entry.position, reason: entry.reason, programs: 1 } : [],
    ),
    skipped: skipped && { runtime: 0, whole: 0, [skipped]: 1 },
    unnumbered,
    diagnostics,
  };
  if (task.kind === 'case') {
    return { ...shared, mismatches: marked(verdict), ...(mismatches.length > 0 && plainProgram(task.check)), stale };
  }
  const counts = Object.fromEntries(features.map((feature) => [feature, 1]));
  return { ...shared, mismatches: [], runs: 1, failed: unexcused.length > 0 ? 1 : 0, features: counts };
}

/** What a property's result has beside the sum of its programs: the features that none had, and its counter-example. */
function ofProperty(property: Property, seed: number, { verdicts, shrunk }: Run): Evidence {
  const features = Object.fromEntries(property.features.map((feature) => [feature, 0]));
  const [first] = failuresOf(verdicts, property);
  if (!first) return { mismatches: [], features };
  const { index } = first.task;
  const original = { program: programAt(property, seed, index), verdict: first, steps: 0 };
  const { program, verdict, steps } = shrunk.get(property.id) ?? original;
  const counterexample = {
    ...plainProgram(program),
    program: index,
    shrinks: steps,
    features: [...program.features],
    corpusFile: corpusText(`A counter-example to ${property.id}`, [generatedCase(property, seed, index, program)]),
  };
  return { mismatches: marked(verdict), features, counterexample };
}

function marked({ mismatches, unexcused }: Verdict): Mismatch[] {
  return mismatches.map((each) =>
    unexcused.some(({ mismatch }) => mismatch === each) ? each : { ...each, known: true },
  );
}
