import { join } from 'node:path';
import { createColors } from 'picocolors';
import { type Area, areasOf, countOf, requirementsOf } from './areas.ts';
import { type FailureGroup, groupByCause, screenful } from './causes.ts';
import { describeConformance, describeUpgrade, describeVerdict, isUnseen, renderCitation } from './citation.ts';
import { failsGate } from './gate.ts';
import { describeLeftOut, missingFeatureRows } from './leftOut.ts';
import { headlineOf } from './listing.ts';
import { logSafe } from './printable.ts';
import type { Report, Result } from './report.ts';
import { casesPassed, outOf, percent, requirementsMet } from './score.ts';
import { type Colors, failureLines } from './terminalFailure.ts';
import { aligned, counted, oneLine } from './wording.ts';

/** Without --verbose: the groups that show a program, the groups that are named, and the checks that a list names. */
const limits = { examples: 30, groups: 30, ids: 5, deferred: 20 };

export interface TerminalOptions {
  /** The report's folder. */
  readonly out: string;
  readonly colored?: boolean;
  /** Lists every failure, the known ones too. */
  readonly verbose?: boolean;
}

export function renderTerminal(report: Report, { out, colored = false, verbose }: TerminalOptions): string {
  const colors = createColors(colored);
  const known = report.results.filter((result) => result.known).length;
  const tone = { passed: colors.green, failed: colors.red, incomplete: colors.yellow }[report.gate];
  const blocks = [
    verbose ? knownFailures(report, colors) : [],
    ...failures(report, { out, verbose }, colors),
    upgrade(report, verbose, colors),
    totals(report),
    report.selection.without
      ? [
          `${describeLeftOut(report)}.`,
          ...aligned(missingFeatureRows(report).map((row) => row.map((cell) => oneLine(cell, 40)))),
        ]
      : [],
    known > 0 && !verbose ? [`${counted(known, 'known failure')}, excused by the baseline: --verbose lists them.`] : [],
    [
      `${tone(colors.bold(`${describeVerdict(report)}.`))} ${describeConformance(report)}`,
      renderCitation(report),
      `report  ${oneLine(join(out, 'index.html'))}`,
    ],
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function failures(report: Report, { out, verbose }: TerminalOptions, colors: Colors): string[][] {
  const failing = report.results.filter(failsGate);
  const inFull = (result: Result): string[] => failureLines(result, out, colors, isUnseen(result, report));
  if (failing.length <= screenful) return failing.map(inFull);
  const groups = groupByCause(failing);
  const examples = verbose ? Infinity : limits.examples;
  const named = (result: Result): string =>
    oneLine(result.id) + (isUnseen(result, report) ? ` (new in edition ${result.edition})` : '');
  const heading = ({ cause, results }: FailureGroup): string =>
    colors.bold(`${counted(results.length, 'check')}: ${oneLine(cause)}`);
  const ids = (results: readonly Result[], limit: number, label: string): string[] =>
    first(results, verbose ? Infinity : limit, named).map((text, at) => `  ${(at > 0 ? '' : label).padEnd(8)}${text}`);
  return [
    [
      `${counted(failing.length, 'check')} fail, with ${counted(groups.length, 'cause')}. Each is shown by its smallest program.`,
    ],
    ...groups
      .slice(0, examples)
      .map((group) => [
        heading(group),
        ...inFull(group.results[0]),
        ...ids(group.results.slice(1), limits.ids, 'also'),
      ]),
    first(groups.slice(examples), limits.groups, (group) =>
      [heading(group), ...ids(group.results, 1, 'see')].join('\n'),
    ),
  ];
}

function upgrade(report: Report, verbose: boolean | undefined, colors: Colors): string[] {
  const { text, command } = describeUpgrade(report) ?? {};
  if (!text) return [];
  const deferred = report.results.filter((result) => result.deferred);
  const line = (result: Result): string =>
    `${colors.yellow('new')} ${oneLine(result.id)}: ${oneLine(headlineOf(result), 100)}`;
  return [
    text,
    ...first(deferred, verbose ? Infinity : limits.deferred, line).map((each) => `  ${each}`),
    ...(command ? [`To take the new checks on: ${logSafe(command).replaceAll('\n', '\\n')}`] : []),
  ];
}

function first<T>(items: readonly T[], limit: number, show: (item: T) => string): string[] {
  const rest = items.length > limit ? [`and ${items.length - limit} more, which --verbose lists`] : [];
  return [...items.slice(0, limit).map(show), ...rest];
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
  const others = ['fail', 'known', 'fixed', 'skip'] as const;
  const row = ({ name, results, requirements }: Omit<Area, 'withoutRequirement'>): string[] => [
    oneLine(name, 30),
    outOf(casesPassed(results)),
    percent(casesPassed(results)),
    outOf(requirementsMet(requirements)),
    ...others.map((status) => String(countOf(status, results))),
    String(results.reduce((sum, { runs = 0 }) => sum + runs, 0)),
  ];
  const all = { name: 'all', results: report.results, requirements: requirementsOf(report) };
  return aligned([
    ['', 'cases passed', '', 'requirements met', ...others, 'generated'],
    ...[...areas, ...(areas.length > 1 ? [all] : [])].map(row),
  ]);
}
