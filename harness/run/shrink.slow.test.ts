import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parametersFor } from '../../generators/property.ts';
import { entriesFor } from '../plan/baseline.ts';
import { planRun } from '../plan/plan.ts';
import { describeWith } from '../testing/needs.ts';
import { verdictOn } from '../verdict/verdictOn.ts';
import { withCandidate } from './withCandidate.ts';

/** Six programs from all along one search, in which every fourth try fails, so that the fine cuts are tried too. */
function shrinksOf(property) {
  const tried = [];
  fc.check(
    fc.property(fc.limitShrink(property.programs, 60), (program) => tried.push(program) % 4 !== 1),
    parametersFor(property, 1, 1),
  );
  return [...new Set([1, 2, 3, 4, 5, 6].map((part) => tried[Math.ceil((part * (tried.length - 1)) / 6)]))];
}

describeWith('dotnet', 'the shrinker', () => {
  // An ill-formed program fails on every compiler, so a search that met one could end in a false report.
  test('tries only programs whose expectations the reference compiler meets', async () => {
    const plan = planRun({ adapter: 'dotnet', jobs: 1, timeout: 120 });
    const failures = await withCandidate(plan.candidate, plan.settings, async (candidate) => {
      const decide = verdictOn(candidate, entriesFor(plan.baseline, candidate.version));
      const found = [];
      for (const check of plan.selected.properties) {
        for (const program of shrinksOf(check)) {
          const { unexcused } = await decide({ kind: 'program', check, index: 1 }, program);
          if (unexcused.length > 0) found.push({ id: check.id, source: program.source, ...unexcused[0] });
        }
      }
      return found;
    });
    expect(failures).toEqual([]);
  });
});
