import { withVerdict } from '../../reports/gate.ts';
import { type Report, reportSchema } from '../../reports/report.ts';
import { defaults } from '../plan/defaults.ts';
import type { Plan } from '../plan/plan.ts';
import { counts } from '../plan/selection.ts';
import { digestOf, digestOfSuite } from '../plan/suite.ts';
import { version } from '../plan/version.ts';
import type { Run } from './drive.ts';
import { resultsOf } from './results.ts';

export function reportOf(plan: Plan, run: Run): Report {
  const { suite, settings, baseline } = plan;
  const { claim, codes, seed, corpus, only, level, runs, shard } = settings;
  const applying = [...suite.cases, ...suite.properties].filter((check) => counts(check, suite.catalogue, settings));
  const report = withVerdict({
    format: 1,
    suite: { version, digest: digestOfSuite(suite) },
    candidate: run.candidate,
    claim: { ...claim, proposals: [...claim.proposals], codes: Object.keys(codes).length > 0 ? codes : undefined },
    seed,
    selection: {
      whole: corpus.length === 0 && only.length === 0 && level === 'should' && runs >= defaults.runs,
      only: [...only],
      level,
      runs,
      profile: settings.profile === 'portable' ? settings.profile : undefined,
      slow: settings.slow || undefined,
    },
    baseline: baseline && digestOf(baseline.entries),
    shard,
    stopped: run.stopped,
    requirements: suite.catalogue.requirements.flatMap(({ id, level, text, basis }) => {
      const checks = applying.filter(({ requirement }) => requirement === id).length;
      return checks > 0 ? [{ id, level, text, basis, checks }] : [];
    }),
    results: resultsOf(plan, run),
  });
  // Through JSON and the schema, the value is just what the file holds, with its keys in one order.
  return reportSchema.parse(JSON.parse(JSON.stringify(report)));
}
