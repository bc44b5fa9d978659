import { expect, test } from 'vitest';
import { planRun } from '../../plan/plan.ts';
import { describeHidden, hiddenLines, isWithinLimits } from './hiddenLines.ts';

test("Fable's baseline lets under 1% of the default run's lines be corrupted", async () => {
  const lines = await hiddenLines(planRun({ jobs: 1, timeout: 120 }));
  expect(isWithinLimits(lines), describeHidden(lines)).toBe(true);
  // A measure that finds nothing would pass too.
  expect(new Set(lines.hidden.map(({ state }) => state))).toEqual(new Set(['right', 'wrong', 'unprinted']));
});
