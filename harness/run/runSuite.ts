import { dirname } from 'node:path';
import type { Report } from '../../reports/report.ts';
import { type Baseline, entriesFor } from '../plan/baseline.ts';
import type { RunOptions } from '../plan/options.ts';
import { type Plan, planRun, withBaseline } from '../plan/plan.ts';
import { drive, type Run, underEntries } from './drive.ts';
import { ensureWritable } from './replaceFile.ts';
import { reportOf } from './report.ts';
import { prepareOutput, writeOutput } from './reportFolder.ts';
import { stopFor } from './stopping.ts';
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
  const report = updated && !run.stopped ? await reportAfterUpdate(updated, plan, run) : reportOf(plan, run);
  if (out !== undefined) writeOutput(out, report, plan.settings.corpus);
  return report;
}

async function reportAfterUpdate(baseline: Baseline, plan: Plan, run: Run): Promise<Report> {
  try {
    await updateBaseline(baseline, plan, run);
  } catch (error) {
    return reportOf(plan, { ...run, stopped: stopFor(error, plan.settings.signal) });
  }
  const after = withBaseline(plan);
  return reportOf(after, underEntries(run, entriesFor(after.baseline, run.candidate.version)));
}
