import { basename, join } from 'node:path';
import type { Program } from '../../corpus/case.ts';
import { filesOf, plainProgram } from '../../corpus/project.ts';
import { logSafe } from '../../reports/printable.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { NoVerdictError } from '../candidate/noVerdictError.ts';
import { linesOf } from '../hunt/bugReport.ts';
import { conductOf, nameOf } from '../hunt/conduct.ts';
import { type Cutter, loadCutters } from '../hunt/cuts.ts';
import { type Difference, differencesOf } from '../hunt/difference.ts';
import { recordDifference } from '../hunt/recordDifference.ts';
import { reduce } from '../hunt/reduce.ts';
import { type Side, withSides } from '../hunt/side.ts';
import type { Plan } from '../plan/plan.ts';
import { planSides } from '../plan/planHunt.ts';
import { readProgram } from '../plan/userProgram.ts';
import { ensureWritable } from '../run/replaceFile.ts';
import { stopFor } from '../run/stopping.ts';
import { type Judged, tryProgram } from '../verdict/tryProgram.ts';
import { type Flags, interruption, optionsOf } from './flags.ts';
import { clearProgress, progressLine } from './progress.ts';

interface TryFlags extends Flags {
  readonly against?: string;
  readonly flag?: readonly string[];
  readonly reduce?: boolean;
  readonly out: string;
}

/** What some candidates did with a program. */
interface Attempt {
  readonly seen: readonly (readonly [Side, Judged])[];
  readonly differences: readonly Difference[];
  readonly seconds: number;
}

const say = (...lines: string[]): void => void process.stdout.write(logSafe(`${lines.join('\n')}\n`));

export async function tryFiles(paths: readonly string[], flags: TryFlags): Promise<void> {
  const program = readProgram(paths, flags.flag);
  const signal = interruption();
  const plans = planSides({ ...optionsOf(flags), against: flags.against, baseline: false, jobs: 1, signal });
  const cutters = flags.reduce ? await loadCutters() : undefined;
  if (cutters) ensureWritable(join(flags.out, 'findings'), [], '--out');
  try {
    const first = await withSides(plans, async (sides) => {
      const result = await attempt(sides, program);
      show(result, basename(paths.at(-1) ?? ''));
      if (result.differences.length === 0) await ensureAnswered(result, program);
      return result;
    });
    const [difference] = first.differences;
    if (!difference) return say(agreementOf(first), ...(cutters ? ['So there is nothing to reduce.'] : []));
    say(...first.differences.slice(0, 10).map(({ text }) => `✗ ${oneLine(text, 600)}`));
    process.exitCode = 1;
    if (cutters) await reduceToFinding(plans, program, first, cutters, flags.out);
    else say('--reduce cuts the program down to what shows this, and writes it as a finding.');
  } catch (error) {
    throw new NoVerdictError(stopFor(error, signal).message);
  }
}

async function attempt(sides: readonly Side[], program: Program): Promise<Attempt> {
  const start = performance.now();
  const seen = await Promise.all(sides.map(async (side) => [side, await tryProgram(side.candidate, program)] as const));
  const labels = sides.map(({ plan, candidate }) => oneLine(plan.settings.adapter ?? candidate.name, 60));
  const differences = differencesOf(
    seen.map(([, judged]) => judged),
    labels,
  );
  return { seen, differences, seconds: (performance.now() - start) / 1000 };
}

function show({ seen }: Attempt, lastFile: string): void {
  for (const [{ candidate }, judged] of seen) {
    say(nameOf(candidate), ...conductOf(judged, lastFile).map((line) => `  │ ${line}`), '');
  }
}

function agreementOf({ seen }: Attempt): string {
  if (seen.length === 1) return 'The candidate did not crash.';
  const isRejected = seen.every(([, { observation }]) =>
    observation?.diagnostics.some(({ severity }) => severity === 'error'),
  );
  const checker = seen.find(([, { skipped }]) => skipped === 'runtime')?.[0];
  if (isRejected || !checker) return 'The two candidates agree.';
  return `No diagnostic differs. Output was not compared, because ${nameOf(checker.candidate)} does not run programs.`;
}

/** Candidates that did not answer have no difference, but do not agree either. */
async function ensureAnswered({ seen }: Attempt, program: Program): Promise<void> {
  const unable = seen.find(([, { skipped }]) => skipped === 'whole')?.[0];
  if (unable)
    throw new NoVerdictError(
      `${nameOf(unable.candidate)} cannot take this program`,
      'it may lack the capability files or flags',
    );
  const [[{ candidate, plan }, { mismatches }]] = seen as [readonly [Side, Judged]];
  if (mismatches[0]?.kind !== 'timeout') return;
  const capabilities = candidate.capabilities.filter((name) => name !== 'run');
  const { observation } = await tryProgram({ ...candidate, capabilities }, program);
  const cause = observation
    ? 'the program compiles, but did not end'
    : 'either the compiler or the program did not end';
  throw new NoVerdictError(`${cause} within ${plan.settings.timeout} s`, 'if it only needs longer, raise --timeout');
}

async function reduceToFinding(
  plans: readonly Plan[],
  original: Program,
  first: Attempt,
  cutters: readonly Cutter[],
  out: string,
): Promise<void> {
  const target = first.differences[0] as Difference;
  const shows = ({ differences }: Attempt): boolean => differences.some(({ text }) => text === target.text);
  const lines = (program: Program): string => counted(linesOf(plainProgram(program)), 'line');
  const progress = progressLine();
  // A cut often leaves a loop with no end, which is not worth the whole wait.
  const hasty = plans.map((plan) => ({
    ...plan,
    settings: { ...plan.settings, timeout: Math.min(plan.settings.timeout, Math.ceil(3 + 3 * first.seconds)) },
  }));
  let best = { program: original, attempt: first };
  let tries = 0;
  try {
    await withSides(hasty, async (sides) => {
      if (!shows(await attempt(sides, original))) {
        throw new NoVerdictError(
          'a second try did not show the same',
          'take the time, random numbers and threads out of the program',
        );
      }
      await reduce(original, cutters, async (program) => {
        const result = await attempt(sides, program);
        if (shows(result)) best = { program, attempt: result };
        progress(`reducing: ${lines(best.program)} after ${++tries} tries`);
        return shows(result);
      });
    });
    const again = await withSides(plans, (sides) => attempt(sides, best.program));
    if (!shows(again)) throw new NoVerdictError('the reduced program did not show the same in a fresh process');
    const { folder } = recordDifference(out, best.program, target, again.seen);
    clearProgress();
    say('', `Reduced from ${lines(original)} to ${lines(best.program)}:`, '');
    say(
      ...filesOf(plainProgram(best.program))
        .flatMap(({ source }) => source.split('\n'))
        .map((line) => `    ${line}`.trimEnd()),
    );
    say(`report  ${oneLine(join(folder, 'report.md'))}`);
  } catch (error) {
    clearProgress();
    if (best.program !== original) {
      const { folder } = recordDifference(out, best.program, target, best.attempt.seen, false);
      say(`The smallest program so far, of ${lines(best.program)}, is in ${oneLine(folder)}`);
    }
    throw error;
  }
}
