import { join } from 'node:path';
import { createColors } from 'picocolors';
import { areasOf, countOf, metOf, statuses } from './areas.ts';
import { renderCitation } from './citation.ts';
import { failsGate } from './gate.ts';
import { describeWithLine, type ListedLine, listingOf } from './listing.ts';
import { describeMismatch, type Mismatch } from './mismatch.ts';
import { logSafe } from './printable.ts';
import type { Report, Result } from './report.ts';
import { aligned, clipped, counted, describeStale, oneLine } from './wording.ts';

type Colors = ReturnType<typeof createColors>;

/** Past this many, failures get one line each: the rest of them is in the report. */
const maxDetailed = 30;
const maxWholeListing = 25;
const maxMismatches = 10;

/** Where a property's counter-example is saved, below the report's folder. */
export function counterexampleFile(id: string): string {
  return join('counterexamples', `${id.replace(/^.*\//s, '').replace(/[^\w-]/g, '_')}.yaml`);
}

export function renderTerminal(report: Report, out: string, colored: boolean): string {
  const colors = createColors(colored);
  const failures = report.results.filter(failsGate);
  const brief = failures.slice(maxDetailed).map(({ id }) => `${colors.red('✗')} ${oneLine(id)}`);
  const verdict = { passed: colors.green, failed: colors.red, incomplete: colors.yellow }[report.gate];
  const blocks = [
    knownFailures(report, colors),
    ...failures.slice(0, maxDetailed).map((result) => failure(result, out, colors)),
    brief,
    totals(report),
    [verdict(renderCitation(report)), `report  ${oneLine(join(out, 'index.html'))}`],
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function knownFailures({ results }: Report, colors: Colors): string[] {
  const byReason = new Map<string, string[]>();
  for (const { id, known = [], runs } of results) {
    for (const { reason, programs } of known) {
      const share = runs === undefined ? '' : ` (${programs} of ${counted(runs, 'program')})`;
      byReason.set(reason, [...(byReason.get(reason) ?? []), colors.dim(`    ${oneLine(id)}${share}`)]);
    }
  }
  return [...byReason].flatMap(([reason, ids]) => [`${colors.yellow('known')} ${oneLine(reason, 1000)}`, ...ids]);
}

function failure(result: Result, out: string, colors: Colors): string[] {
  const { id, level, requirement, title, counterexample, replay, failed, runs } = result;
  const { lines, elsewhere } = listingOf(result);
  const say = (text: string, { known }: Mismatch): string =>
    known ? colors.dim(`${oneLine(text, 600)} (known)`) : colors.red(oneLine(text, 600));
  const shrinking =
    counterexample &&
    `failed on program ${counterexample.program}, shrunk in ${counted(counterexample.shrinks, 'step')} (${failed} of ${runs} failed)`;
  const listing = excerpt(lines).flatMap((line) => {
    if (!line) return `${colors.dim('      ┊')}`;
    const notes = line.mismatches.slice(0, maxMismatches).map((each) => say(describeMismatch(each), each));
    const gutter = (label: string): string => colors.dim(`${label.padStart(5)} │`);
    return [
      `${gutter(String(line.number))} ${clipped(line.text, 400)}`,
      ...notes.map((note) => `${gutter('')}       ${note}`),
    ];
  });
  const others = elsewhere.slice(0, maxMismatches).flatMap((mismatch) => {
    const stderr =
      'stderr' in mismatch && mismatch.stderr ? logSafe(mismatch.stderr.replaceAll('\r\n', '\n')).split('\n') : [];
    return [`  ${say(describeWithLine(mismatch), mismatch)}`, ...stderr.slice(-12).map((text) => `  stderr │ ${text}`)];
  });
  const groups = [
    [
      `${colors.red('✗')} ${colors.bold(oneLine(id))}   ${colors.dim(oneLine([level, requirement ?? []].flat().join(' · ')))}`,
      `  ${shrinking ?? oneLine(title)}`,
      ...describeStale(result).map((text) => `  ${result.status === 'fixed' ? 'fixed: ' : ''}${text}`),
    ],
    listing,
    others,
    [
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

function totals(report: Report): string[] {
  const areas = areasOf(report).filter(({ results }) => results.length > 0);
  if (areas.length === 0) return [];
  const row = (name: string, results: readonly Result[], met: string): string[] => [
    oneLine(name, 30),
    ...statuses.map((status) => String(countOf(status, results))),
    String(results.reduce((sum, { runs = 0 }) => sum + runs, 0)),
    met,
  ];
  return aligned([
    ['', ...statuses, 'generated', 'requirements met'],
    ...areas.map(({ name, results, requirements }) => row(name, results, metOf(requirements))),
  ]);
}
