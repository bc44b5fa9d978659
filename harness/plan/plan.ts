import type { Case } from '../../corpus/case.ts';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { builtInCorpus, loadCorpus } from '../../corpus/loadCorpus.ts';
import type { Property } from '../../generators/property.ts';
import { type Choice, chooseCandidate } from '../adapters/choose.ts';
import { type Baseline, type Entry, loadBaseline } from './baseline.ts';
import { checkIndex } from './editions.ts';
import type { Names } from './entryProblems.ts';
import { type RunOptions, type Settings, settingsOf } from './options.ts';
import { select } from './selection.ts';
import { editionIn, loadSuite, type Suite } from './suite.ts';
import { loadWaivers } from './waivers.ts';

/** All that a run needs from flags and files. Making it finds every input error, and starts no compiler. */
export interface Plan {
  readonly settings: Settings;
  readonly candidate: Choice;
  readonly suite: Suite;
  readonly selected: Suite;
  /** For each case that `--without` leaves out, the features that it is left out for. */
  readonly leftOut: readonly (readonly string[])[];
  readonly waivers: readonly Entry[];
  readonly baseline?: Baseline;
}

export function planRun(options: RunOptions): Plan {
  const catalogue = loadCatalogue();
  const settings = settingsOf(options, catalogue);
  const candidate = chooseCandidate(settings);
  const suite = loadSuite(settings.corpus, catalogue);
  return withBaseline({
    settings,
    candidate,
    suite,
    ...select(suite, settings),
    waivers: loadWaivers(suite, settings),
  });
}

/** Whether a check is newer than the baseline, and so cannot fail the gate. */
export function isDeferred(plan: Plan, check: Case | Property): boolean {
  return (editionIn(plan.settings, check) ?? 0) > (plan.baseline?.edition ?? Infinity);
}

export function withBaseline(plan: Plan): Plan {
  const { settings, candidate, suite } = plan;
  const file = settings.baseline ?? candidate.baseline;
  if (file === undefined || file === false) return plan;
  const build = candidate.build ?? { optimize: true, debug: false };
  return { ...plan, baseline: loadBaseline(file, { ...suite, caseOf: caseFinder(plan) }, { ...settings, ...build }) };
}

/** Beside a user's corpus a baseline may name built-in cases. Reading those takes a second, so it waits until one is named. */
function caseFinder({ suite }: Plan): Names['caseOf'] {
  const own = new Map(suite.cases.map((each) => [each.id, each]));
  let builtIn: readonly Case[] | undefined;
  return (id) => {
    if (own.has(id) || !(id in checkIndex.checks) || suite.properties.some((each) => each.id === id))
      return own.get(id);
    builtIn ??= loadCorpus([builtInCorpus], suite.catalogue);
    return builtIn.find((each) => each.id === id);
  };
}
