// Candidates that give the right answer to every program of the default run, but for one wrong habit. See wrong.mjs.
import { join } from 'node:path';
import { expectationOf } from '../../corpus/expectation.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { chooseCandidate } from '../adapters/choose.ts';
import { planRun } from '../plan/plan.ts';
import { programOf, tasksOf } from '../plan/tasks.ts';
import { withCandidate } from '../run/withCandidate.ts';
import { verdictOn } from '../verdict/verdictOn.ts';
import { testing } from './cli.ts';

export const plan = planRun({ baseline: false, jobs: 1 });

// Generating costs more than all the answers do, so every candidate gets the same programs.
export const programs = tasksOf(plan).map((task) => {
  const program = programOf(task, plan.settings.seed);
  return { task, program, expectation: expectationOf(program, plan.settings.claim) };
});

const always = () => true;
const requires =
  (kind) =>
  ({ markers }) =>
    markers.some(({ required, severity, code = 'FS0001' }) => required && [severity, code].includes(kind));

/** Each wrong habit, with whether a program that has this expectation is sure to show it. */
export const habits = {
  'warns everywhere with no number': ({ markers }) => markers.every(({ severity }) => severity !== 'warning'),
  'warns everywhere with FS0025': ({ markers }) => markers.every(({ code }) => code !== 'FS0025'),
  'rejects every line': ({ markers }) => markers.every(({ severity }) => severity !== 'error'),
  'rejects everything with no place': always,
  'breaks down in place of rejecting': requires('error'),
  'accepts everything': requires('error'),
  'prints nothing': ({ outcome }) => Boolean(outcome?.stdout),
  'swallows exceptions': ({ outcome }) => Boolean(outcome?.throws),
  'ends with code 1': ({ outcome }) => outcome && !outcome.throws && outcome.exit !== 1,
  ...Object.fromEntries(
    ['warning', 'FS0025', 'FS0026', 'FS0104', 'FS0001'].map((kind) => [`drops ${kind}`, requires(kind)]),
  ),
};

const answers = JSON.stringify(
  programs.map(({ expectation: { source, library, files, flags, markers, outcome } }) => {
    const diagnostics = markers.filter(({ required }) => required).map((each) => ({ code: 'FS0001', ...each }));
    const exception = outcome?.throws && { type: outcome.throws };
    const answer = { diagnostics, stdout: outcome?.stdout, exception, exitCode: outcome?.exit };
    return [JSON.stringify([outcome ? 'run' : 'build', source, library, files, flags]), answer];
  }),
);

/** The command line of the candidate with a habit, or with `none` or `has no numbers`, which are not wrong. */
export function commandWith(habit) {
  const file = join(folderWith({ 'answers.json': answers }), 'answers.json');
  return [process.execPath, testing('wrong.mjs'), file, ...(habit.startsWith('drops') ? habit.split(' ') : [habit])];
}

/** Its run with no baseline, with a verdict for each of `programs`. `underEntries` applies any baseline to that. */
export function runWith(habit) {
  return withCandidate(chooseCandidate({ command: commandWith(habit) }), plan.settings, async (candidate) => {
    const decide = verdictOn(candidate, []);
    const verdicts = await Promise.all(programs.map(({ task, program }) => decide(task, program)));
    return { candidate, entries: [], verdicts, leftOut: [], shrunk: new Map() };
  });
}
