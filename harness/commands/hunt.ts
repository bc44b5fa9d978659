import { join } from 'node:path';
import parseDuration from 'parse-duration';
import { InputError } from '../../corpus/inputError.ts';
import { logSafe } from '../../reports/printable.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { countOf, type Finding, readFindings } from '../hunt/findingFolder.ts';
import type { FindingList } from '../hunt/findingList.ts';
import { hunt as runHunt } from '../hunt/hunt.ts';
import { planHunt } from '../plan/planHunt.ts';
import { ensureWritable } from '../run/replaceFile.ts';
import { type Flags, interruption, optionsOf } from './flags.ts';
import { clearProgress, progressLine } from './progress.ts';

export async function hunt(flags: Flags & { for: string; against?: string; out: string }): Promise<void> {
  const { out, against } = flags;
  const seconds = secondsOf(flags.for);
  const plans = planHunt({ ...optionsOf(flags), against, signal: interruption() });
  ensureWritable(out, [join(out, 'findings.md')], '--out');
  ensureWritable(join(out, 'findings'), [], '--out');
  const earlier = readFindings(out).length;
  const say = (line: string): void => void process.stdout.write(`${line}\n`);
  say(`hunting for ${clock(seconds)} with seed ${plans[0].settings.seed}`);
  if (earlier > 0)
    say(`${oneLine(out)} has ${counted(earlier, 'finding')} already, which are counted and not written again`);

  const show = progressLine();
  const { programs, known, leftOut, findings, unconfirmed, unsorted, stopped } = await runHunt(plans, {
    seconds,
    runs: flags.runs,
    out,
    onProgress: ({ secondsLeft, programs, faults }) =>
      show(`${clock(secondsLeft)} left, ${counted(programs, 'program')}, ${counted(faults, 'distinct fault')}`),
    onFinding({ folder }) {
      clearProgress();
      say(`found  ${oneLine(folder)}`);
    },
  });
  clearProgress();
  const list = { findings, unconfirmed };
  say(['', ...findingLines(list)].join('\n'));
  if (leftOut > 0) say(`--without left out ${counted(leftOut, 'program')}.`);
  if (unsorted > 0) say(`There was no time to sort ${counted(unsorted, 'more failure')}: hunt for longer.`);
  say(`${counted(programs, 'program')}, ${describeList(list)}. ${known} showed a fault that a baseline knows.`);
  say(`list  ${oneLine(join(out, 'findings.md'))}`);
  const shortfall = stopped ? `The hunt stopped early: ${stopped.message}` : programs === 0 && 'Nothing was judged.';
  if (shortfall) process.stderr.write(`${logSafe(shortfall)}\n`);
  process.exitCode = shortfall ? 3 : Number(findings.length + unconfirmed.length + unsorted > 0);
}

export function findingLines({ findings, unconfirmed }: FindingList): string[] {
  const lines = (finding: Finding, mark: string, size: string): string[] => [
    `${mark} ${oneLine(finding.title)} (${counted(countOf(finding), 'program')}, ${size} ${counted(finding.lines, 'line')})`,
    `  ${oneLine(finding.candidate)}`,
    `  ${oneLine(join(finding.folder, 'report.md'))}`,
    '',
  ];
  return [
    ...findings.flatMap((finding) => lines(finding, '✗', 'shrunk to')),
    ...unconfirmed.flatMap((finding) => lines(finding, 'unconfirmed ', 'saved with')),
  ];
}

export function describeList({ findings, unconfirmed }: FindingList): string {
  const doubtful = unconfirmed.length > 0 ? ` and ${unconfirmed.length} unconfirmed` : '';
  return `${counted(findings.length, 'distinct fault')}${doubtful}`;
}

function secondsOf(text: string): number {
  // A bare number could be seconds or minutes, and the library passes over words that it does not know.
  const isPlain = /^(\d+(\.\d+)? ?(ms|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?) ?)+$/i.test(text);
  const seconds = isPlain ? parseDuration(text, 's') : undefined;
  if (seconds) return seconds;
  throw new InputError({ cause: `--for "${text}" is not a length of time`, hint: 'write 90s, 10m or 1h30m' });
}

function clock(seconds: number): string {
  const whole = Math.ceil(seconds);
  const parts = { h: Math.floor(whole / 3600), m: Math.floor(whole / 60) % 60, s: whole % 60 };
  return (
    Object.entries(parts)
      .flatMap(([unit, count]) => (count > 0 ? `${count}${unit}` : []))
      .join('') || '0s'
  );
}
