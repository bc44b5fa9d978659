import { join } from 'node:path';
import type { createColors } from 'picocolors';
import { describeWithLine, type ListedLine, listingOf } from './listing.ts';
import { describeMismatch, type Mismatch } from './mismatch.ts';
import { logSafe } from './printable.ts';
import type { Result } from './report.ts';
import { clipped, counted, describeAllowances, describeStale, oneLine } from './wording.ts';

export type Colors = ReturnType<typeof createColors>;

const maxWholeListing = 25;
const maxMismatches = 10;

/** Where a property's counter-example is saved, below the report's folder. */
export function counterexampleFile(id: string): string {
  return join('counterexamples', `${id.replace(/^.*\//s, '').replace(/[^\w-]/g, '_')}.yaml`);
}

/** A check that fails the gate, with all that is needed to file the bug. */
export function failureLines(result: Result, out: string, colors: Colors, isNew = false): string[] {
  const { id, level, requirement, title, counterexample, replay, failed, runs, links = [] } = result;
  const { files, flags, elsewhere } = listingOf(result);
  const say = (text: string, { known }: Mismatch): string =>
    known ? colors.dim(`${oneLine(text, 600)} (known)`) : colors.red(oneLine(text, 600));
  const shrinking =
    counterexample &&
    `failed on program ${counterexample.program}, shrunk in ${counted(counterexample.shrinks, 'step')} (${failed} of ${runs} failed)`;
  const listed = (line: ListedLine | undefined): string[] => {
    if (!line) return [colors.dim('      ┊')];
    const notes = line.mismatches.slice(0, maxMismatches).map((each) => say(describeMismatch(each), each));
    const gutter = (label: string): string => colors.dim(`${label.padStart(5)} │`);
    return [
      `${gutter(String(line.number))} ${clipped(line.text, 400)}`,
      ...notes.map((note) => `${gutter('')}       ${note}`),
    ];
  };
  const listings = files.map(({ heading, lines }) => [
    ...(heading ? [`  ${colors.bold(oneLine(heading))}`] : []),
    ...excerpt(lines).flatMap(listed),
  ]);
  const others = elsewhere.slice(0, maxMismatches).flatMap((mismatch) => {
    const stderr =
      'stderr' in mismatch && mismatch.stderr ? logSafe(mismatch.stderr.replaceAll('\r\n', '\n')).split('\n') : [];
    return [`  ${say(describeWithLine(mismatch), mismatch)}`, ...stderr.slice(-12).map((text) => `  stderr │ ${text}`)];
  });
  const groups = [
    [
      `${colors.red('✗')} ${colors.bold(oneLine(id))}   ${colors.dim(oneLine([level, requirement ?? [], isNew ? `new in edition ${result.edition}` : []].flat().join(' · ')))}`,
      `  ${shrinking ?? oneLine(title)}`,
      ...(flags.length > 0 ? [`  flags   ${oneLine(flags.join(' '))}`] : []),
      ...describeStale(result).map((text) => `  ${result.status === 'fixed' ? 'fixed: ' : ''}${text}`),
      ...describeAllowances(result).map((text) => colors.dim(`  ${oneLine(text, 600)}`)),
    ],
    ...listings,
    others,
    [
      ...links.slice(0, maxMismatches).map((link) => `  see     ${oneLine(link)}`),
      ...(replay ? [`  replay  ${logSafe(replay).replaceAll('\n', '\\n')}`] : []),
      ...(counterexample ? [`  saved   ${oneLine(join(out, counterexampleFile(id)))}`] : []),
    ],
  ];
  return groups.filter((group) => group.length > 0).flatMap((group, at) => (at > 0 ? ['', ...group] : group));
}

/** A long program keeps the lines around its mismatches, or else its start. Undefined marks a gap. */
function excerpt(lines: readonly ListedLine[]): (ListedLine | undefined)[] {
  const marked = lines.filter(({ mismatches }) => mismatches.length > 0).slice(0, maxMismatches);
  const isShown = (number: number): boolean =>
    lines.length <= maxWholeListing ||
    (marked.length === 0 ? number <= 2 * maxWholeListing : marked.some((line) => Math.abs(line.number - number) <= 3));
  return lines.flatMap((line) => (isShown(line.number) ? [line] : isShown(line.number - 1) ? [undefined] : []));
}
