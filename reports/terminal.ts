import { join } from 'node:path';
import { createColors } from 'picocolors';
import { areasOf, countOf, metOf, statuses } from './areas.ts';
import { describeConformance, describeVerdict, renderCitation } from './citation.ts';
import { failsGate } from './gate.ts';
import type { Report, Result } from './report.ts';
import { type Colors, failureLines } from './terminalFailure.ts';
import { aligned, counted, oneLine } from './wording.ts';

/** Past this many, failures get one line each: the rest of them is in the report. */
const maxDetailed = 30;

export interface TerminalOptions {
  /** The report's folder. */
  readonly out: string;
  readonly colored?: boolean;
  /** Lists the known failures, which are otherwise only counted. */
  readonly verbose?: boolean;
}

export function renderTerminal(report: Report, { out, colored = false, verbose }: TerminalOptions): string {
  const colors = createColors(colored);
  const failures = report.results.filter(failsGate);
  const known = report.results.filter((result) => result.known).length;
  const tone = { passed: colors.green, failed: colors.red, incomplete: colors.yellow }[report.gate];
  const blocks = [
    verbose ? knownFailures(report, colors) : [],
    ...failures.slice(0, maxDetailed).map((result) => failureLines(result, out, colors)),
    failures.slice(maxDetailed).map(({ id }) => `${colors.red('✗')} ${oneLine(id)}`),
    totals(report),
    known > 0 && !verbose ? [`${counted(known, 'known failure')}, excused by the baseline: --verbose lists them.`] : [],
    [
      `${tone(colors.bold(`${describeVerdict(report)}.`))} ${describeConformance(report)}`,
      renderCitation(report),
      `report  ${oneLine(join(out, 'index.html'))}`,
    ],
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
