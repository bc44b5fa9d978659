import { beforeAll, describe, test } from 'vitest';
import { failsGate } from '../reports/gate.ts';
import { detailsOf } from '../reports/listing.ts';
import { logSafe } from '../reports/printable.ts';
import type { Report } from '../reports/report.ts';
import { describeAllowances, describeKnown, describeShortfall, describeSkip, oneLine } from '../reports/wording.ts';
import type { RunOptions } from './plan/options.ts';
import { planRun } from './plan/plan.ts';
import { runPlan } from './run/runSuite.ts';

/**
 * Declares one vitest test for each case and property. The suite runs once, before them, and a test fails exactly when
 * its result fails the gate: a known failure passes, and one that has been fixed fails until its entry goes.
 */
export function describeConformance(options: Omit<RunOptions, 'shard' | 'bail'> = {}): void {
  const plan = planRun(options);
  describe('fsconform', () => {
    let report: Report;
    // The harness times each program, so the run as a whole needs no limit.
    beforeAll(async () => {
      report = await runPlan(plan);
      if (report.gate === 'incomplete') throw new Error(logSafe(describeShortfall(report) ?? ''));
    }, 0);
    for (const { id } of [...plan.selected.cases, ...plan.selected.properties]) {
      test(oneLine(id), async ({ skip, annotate }) => {
        const result = report.results.find((each) => each.id === id);
        if (!result) return skip('it was not run');
        if (failsGate(result)) throw new Error(logSafe(detailsOf(result)));
        if (result.status === 'skip') return skip(describeSkip(result));
        if (result.deferred) return skip(oneLine(describeAllowances(result).join(' '), 1000));
        for (const reason of describeKnown(result)) await annotate(oneLine(reason, 1000));
      });
    }
  });
}
