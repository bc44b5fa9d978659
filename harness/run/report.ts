import type { Case } from '../../corpus/case.ts';
import type { Claim } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { withVerdict } from '../../reports/gate.ts';
import { type Report, reportSchema } from '../../reports/report.ts';
import { sumCounts } from '../../reports/sumResults.ts';
import { defaults } from '../plan/defaults.ts';
import { currentEdition } from '../plan/editions.ts';
import type { Plan } from '../plan/plan.ts';
import { counts } from '../plan/selection.ts';
import { digestOf, digestOfSuite } from '../plan/suite.ts';
import { version } from '../plan/version.ts';
import type { Run } from './drive.ts';
import { updateCommand } from './replay.ts';
import { resultsOf } from './results.ts';

export function reportOf(plan: Plan, run: Run): Report {
  const { suite, settings, baseline } = plan;
  const { claim, codes, seed, corpus, only, without, level, runs, profile, shard } = settings;
  const isBehind = baseline && baseline.edition !== currentEdition && settings.baseline;
  const report = withVerdict({
    format: 1,
    suite: { version, digest: digestOfSuite(suite), edition: currentEdition },
    candidate: run.candidate,
    claim: { ...claim, proposals: [...claim.proposals], codes: Object.keys(codes).length > 0 ? codes : undefined },
    seed,
    selection: {
      whole: corpus.length + only.length + without.length === 0 && level === 'should' && runs >= defaults.runs,
      only: [...only],
      level,
      runs,
      profile: profile === 'full' ? undefined : profile,
      allowMissing: settings.allowMissing || undefined,
      without: without.length > 0 ? [...without] : undefined,
      corpus: corpus.length > 0 || undefined,
      slow: settings.slow || undefined,
    },
    baseline: baseline && digestOf(baseline.entries),
    baselineEdition: baseline?.edition,
    update: isBehind ? updateCommand(settings) : undefined,
    leftOut: without.length > 0 ? sumCounts(plan.leftOut.map((features) => ({ [features.join(' ')]: 1 }))) : undefined,
    shard,
    stopped: run.stopped,
    requirements: requirementsOf(plan),
    results: resultsOf(plan, run),
  });
  // Through JSON and the schema, the value is just what the file holds, with its keys in one order.
  return reportSchema.parse(JSON.parse(JSON.stringify(report)));
}

function requirementsOf({ suite, selected, settings }: Plan): Report['requirements'] {
  const applying = [...suite.cases, ...suite.properties].filter((check) => counts(check, suite.catalogue, settings));
  const taken = [...selected.cases, ...selected.properties];
  return suite.catalogue.requirements.flatMap(({ id, level, text, basis }) => {
    const [checks = [], chosen = []] = [applying, taken].map((all) => all.filter((check) => check.requirement === id));
    if (checks.length === 0) return [];
    const cases = checks.filter((check) => 'source' in check);
    const needsRun =
      settings.profile === 'checker' && cases.length > 0 && cases.every((each) => isAboutOutcome(each, settings.claim));
    return {
      ...{ id, level, text, basis, checks: checks.length },
      selected: chosen.length < checks.length ? chosen.length : undefined,
      runtime: needsRun || undefined,
    };
  });
}

function isAboutOutcome(check: Case, claim: Claim): boolean {
  const { outcome, markers } = expectationOf(check, claim);
  return outcome !== undefined && !markers.some(({ required }) => required) && !check.absent?.length;
}
