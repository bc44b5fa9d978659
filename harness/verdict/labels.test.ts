import { expect, test } from 'vitest';
import { planRun } from '../plan/plan.ts';
import { programOf, tasksOf } from '../plan/tasks.ts';
import { withCandidate } from '../run/withCandidate.ts';
import { coversLabel } from './labels.ts';
import { verdictOn } from './verdictOn.ts';

test.each([
  ['equal', 'equal', true],
  ['equal', 'equal/unequal/ref', true],
  ['equal/ref', 'equal/unequal/ref', true],
  ['equal/ref/unequal', 'equal/unequal/ref', true],
  ['equal/ref', 'equal', false],
  ['equal/ref', 'compare/ref', false],
  ['equal/equal', 'equal/unequal', false],
  ['ref', 'equal/ref', false],
])('%s covers %s: %s', (wide, narrow, covers) => {
  expect(coversLabel(wide, narrow)).toBe(covers);
});

test("Fable's entry for <> on Nullable does not excuse an inverted =, as one for all of `equal` does", async () => {
  const plan = planRun({ only: ['generated/comparison/equality'], runs: 200, jobs: 1 });
  const isFit = ({ features }) => ['Nullable', 'unequal', 'equal'].every((each) => features.includes(each));
  const task = tasksOf(plan).find((each) => isFit(programOf(each, 1)));
  const shipped = plan.baseline.entries;
  const coarse = shipped.map((entry) => ({
    ...entry,
    mismatches: entry.mismatches.map((each) => ({
      ...each,
      observations: each.observations?.map((label) => label.split('/')[0]),
    })),
  }));
  await withCandidate(plan.candidate, plan.settings, async (fable) => {
    const ask = async (question) => {
      const reply = await fable.ask(question);
      return { ...reply, stdout: reply.stdout.replace(/(?<=^equal equal: ).*/gm, (value) => value === 'false') };
    };
    const unexcused = async (candidate, entries) =>
      (await verdictOn(candidate, entries)(task, programOf(task, 1))).unexcused.map(({ label }) => label);
    expect(await unexcused(fable, shipped)).toEqual([]);
    expect(await unexcused({ ...fable, ask }, shipped)).toContain('equal/equal');
    expect(await unexcused({ ...fable, ask }, coarse)).toEqual([]);
  });
});
