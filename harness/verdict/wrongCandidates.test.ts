import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectationOf } from '../../corpus/expectation.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { chooseCandidate } from '../adapters/choose.ts';
import { planRun } from '../plan/plan.ts';
import { programOf, tasksOf } from '../plan/tasks.ts';
import { underEntries } from '../run/drive.ts';
import { reportOf } from '../run/report.ts';
import { withCandidate } from '../run/withCandidate.ts';
import { testing } from '../testing/cli.ts';
import { verdictOn } from './verdictOn.ts';

const plan = planRun({ baseline: false, jobs: 1 });
const shipped = ['fable', 'dotnet', 'dotnet:debug'].map((adapter) => planRun({ adapter }).baseline.entries);
// Generating costs more than all the answers do, so every candidate gets the same programs.
const tasks = tasksOf(plan).map((task) => ({ task, program: programOf(task, plan.settings.seed) }));
const table = JSON.stringify(
  tasks.map(({ program }) => {
    const { source, library, files, flags, markers, outcome } = expectationOf(program, plan.settings.claim);
    const diagnostics = markers.filter(({ required }) => required).map((each) => ({ code: 'FS0001', ...each }));
    const exception = outcome?.throws && { type: outcome.throws };
    const answer = { diagnostics, stdout: outcome?.stdout, exception, exitCode: outcome?.exit };
    return [JSON.stringify([outcome ? 'run' : 'build', source, library, files, flags]), answer];
  }),
);

function runWith(...habit) {
  const file = join(folderWith({ 'answers.json': table }), 'answers.json');
  const choice = chooseCandidate({ command: [process.execPath, testing('wrong.mjs'), file, ...habit] });
  return withCandidate(choice, plan.settings, async (candidate) => {
    const decide = verdictOn(candidate, []);
    const verdicts = await Promise.all(tasks.map(({ task, program }) => decide(task, program)));
    return { candidate, entries: [], verdicts, shrunk: new Map() };
  });
}

test('the right answers conform, with numbers or without, and the citation tells the two apart', async () => {
  const right = reportOf(plan, await runWith('none'));
  const unnumbered = reportOf(plan, await runWith('has no numbers'));
  expect([right.conforms, unnumbered.conforms]).toEqual([true, true]);
  expect(right.results.filter((result) => result.unnumbered)).toEqual([]);
  expect(unnumbered.results.filter((result) => result.unnumbered).length).toBeGreaterThan(100);
});

test.each([
  ['warns everywhere with no number'],
  ['warns everywhere with FS0025'],
  ['rejects every line'],
  ['rejects everything with no place'],
  ['breaks down in place of rejecting'],
  ['accepts everything'],
  ['prints nothing'],
  ['swallows exceptions'],
  ['ends with code 1'],
  ['drops warning'],
  ['drops FS0025'],
  ['drops FS0026'],
  ['drops FS0104'],
  ['drops FS0001'],
])('a candidate that %s neither conforms nor passes a shipped baseline', async (habit) => {
  const run = await runWith(...(habit.startsWith('drops') ? habit.split(' ') : [habit]));
  expect(run.verdicts.filter(({ mismatches }) => mismatches.some(({ kind }) => kind === 'crash'))).toEqual([]);
  expect(reportOf(plan, run)).toMatchObject({ gate: 'failed', conforms: false });
  for (const entries of shipped) {
    // A stale entry would fail the gate too, but by luck.
    const failing = underEntries(run, entries).verdicts.filter(({ unexcused }) => unexcused.length > 0);
    expect(failing.length).toBeGreaterThan(0);
  }
});

test.each(['prints nothing', 'rejects every line'])(
  'no shipped entry excuses a generated program of a candidate that %s',
  async (habit) => {
    const run = await runWith(habit);
    const excused = shipped
      .flatMap((entries) => underEntries(run, entries).verdicts)
      .filter(({ task, faults, unexcused }) => task.kind === 'program' && faults.length > 0 && unexcused.length === 0);
    expect([...new Set(excused.map(({ task }) => task.check.id))]).toEqual([]);
  },
);
