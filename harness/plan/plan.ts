import { loadCatalogue } from '../../corpus/catalogue.ts';
import { builtInCorpus, loadCorpus } from '../../corpus/loadCorpus.ts';
import { type Choice, chooseCandidate } from '../adapters/choose.ts';
import { type Baseline, loadBaseline } from './baseline.ts';
import { type RunOptions, type Settings, settingsOf } from './options.ts';
import { select } from './selection.ts';
import { loadSuite, type Suite } from './suite.ts';

/** All that a run needs from flags and files. Making it finds every input error, and starts no compiler. */
export interface Plan {
  readonly settings: Settings;
  readonly candidate: Choice;
  readonly suite: Suite;
  readonly selected: Suite;
  readonly baseline?: Baseline;
}

export function planRun(options: RunOptions): Plan {
  const catalogue = loadCatalogue();
  const settings = settingsOf(options, catalogue);
  const candidate = chooseCandidate(settings);
  const suite = loadSuite(settings.corpus, catalogue);
  return withBaseline({ settings, candidate, suite, selected: select(suite, settings) });
}

export function withBaseline(plan: Plan): Plan {
  const { settings, candidate, suite } = plan;
  const file = settings.baseline ?? candidate.baseline;
  if (file === undefined || file === false) return plan;
  const builtIn = settings.corpus.length > 0 ? loadCorpus([builtInCorpus], suite.catalogue) : [];
  const cases = new Map([...builtIn, ...suite.cases].map((each) => [each.id, each]));
  return {
    ...plan,
    baseline: loadBaseline(
      file,
      { ...suite, cases },
      { ...settings, ...(candidate.build ?? { optimize: true, debug: false }) },
    ),
  };
}
