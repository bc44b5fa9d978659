import { dirname } from 'node:path';
import { withVerdict } from '../../reports/gate.ts';
import { type Report, reportSchema } from '../../reports/report.ts';
import { type Baseline, entriesFor } from '../plan/baseline.ts';
import { defaults } from '../plan/defaults.ts';
import type { RunOptions } from '../plan/options.ts';
import { type Plan, planRun, withBaseline } from '../plan/plan.ts';
import { counts } from '../plan/selection.ts';
import { digestOf, digestOfSuite } from '../plan/suite.ts';
import { version } from '../plan/version.ts';
import { drive, type Run, underEntries } from './drive.ts';
import { ensureWritable } from './replaceFile.ts';
import { prepareOutput, writeOutput } from './reportFolder.ts';
import { resultsOf } from './results.ts';
import { updateBaseline } from './updateBaseline.ts';

/**
 * Runs the suite against a candidate. Bad options, corpus files or baselines reject, before any compiler starts.
 * A candidate that does not start gives an `incomplete` report.
 */
export async function runSuite(options: RunOptions = {}): Promise<Report> {
  return runPlan(planRun(options));
}

export async function runPlan(plan: Plan): Promise<Report> {
  const { out } = plan.settings;
  const updated = plan.settings.updateBaseline ? plan.baseline : undefined;
  if (out !== undefined) prepareOutput(out);
  if (updated) ensureWritable(dirname(updated.file), [updated.file], '--baseline');
  const run = await drive(plan);
  const report = updated && !run.stopped ? reportAfterUpdate(updated, plan, run) : reportOf(plan, run);
  if (out !== undefined) writeOutput(out, report, plan.settings.corpus);
  return report;
}

function reportAfterUpdate(baseline: Baseline, plan: Plan, run: Run): Report {
  updateBaseline(baseline, plan, run);
  const after = withBaseline(plan);
  return reportOf(after, underEntries(run, entriesFor(after.baseline, run.candidate.version)));
}

function reportOf(plan: Plan, run: Run): Report {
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
