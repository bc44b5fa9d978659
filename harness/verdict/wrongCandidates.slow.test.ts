import { expect, test } from 'vitest';
import { planRun } from '../plan/plan.ts';
import { underEntries } from '../run/drive.ts';
import { reportOf } from '../run/report.ts';
import { habits, plan, programs, runWith } from '../testing/wrongCandidates.ts';

const shipped = ['fable', 'dotnet', 'dotnet:debug'].map((adapter) => planRun({ adapter }).baseline.entries);
const nameOf = ({ task }) => [task.check.id, task.index ?? []].flat().join(' ');

test('the right answers conform, with numbers or without, and the citation tells the two apart', async () => {
  const right = reportOf(plan, await runWith('none'));
  const unnumbered = reportOf(plan, await runWith('has no numbers'));
  expect([right.conforms, unnumbered.conforms]).toEqual([true, true]);
  expect(right.results.filter((result) => result.unnumbered)).toEqual([]);
  expect(unnumbered.results.filter((result) => result.unnumbered).length).toBeGreaterThan(100);
});

// Fable has this very fault: it never throws when it compares values of different types.
const excusable = { 'swallows exceptions': 'generated/comparison/different-types' };

test.each(Object.entries(habits))('a candidate that %s fails each program that shows it', async (habit, shows) => {
  const showing = ({ verdicts }) => verdicts.filter((_, at) => shows(programs[at].expectation));
  const passing = (run) => showing(run).filter(({ unexcused }) => unexcused.length === 0);
  const run = await runWith(habit);
  expect(run.verdicts.filter(({ mismatches }) => mismatches.some(({ kind }) => kind === 'crash'))).toEqual([]);
  expect(showing(run).length).toBeGreaterThan(5);
  expect(passing(run).map(nameOf)).toEqual([]);
  expect(reportOf(plan, run)).toMatchObject({ gate: 'failed', conforms: false });
  const excusingAll = run.verdicts.flatMap(({ task, mismatches }) =>
    mismatches.length > 0
      ? { id: task.check.id, reason: 'Ours', position: 1, mismatches: mismatches.map(({ kind }) => ({ kind })) }
      : [],
  );
  const excusedRun = underEntries(run, [
    ...new Map(excusingAll.map((entry) => [JSON.stringify(entry), entry])).values(),
  ]);
  expect(reportOf(plan, excusedRun)).toMatchObject({ gate: 'passed', conforms: false });

  // A shipped baseline excuses the few cases in which its compiler does the same, and no generated program.
  for (const entries of shipped) {
    const excused = passing(underEntries(run, entries)).filter(({ task }) => task.check.id !== excusable[habit]);
    expect(excused.filter(({ task }) => task.kind === 'program').map(nameOf)).toEqual([]);
    expect(excused.length).toBeLessThan(showing(run).length / 2);
  }
});
