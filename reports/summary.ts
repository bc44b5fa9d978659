import { type Area, areasOf, countOf, requirementsOf, statuses } from './areas.ts';
import { describeUpgrade, renderCitation } from './citation.ts';
import { failsGate } from './gate.ts';
import { detailsOf } from './listing.ts';
import { cell, code, codeBlock, prose } from './markdown.ts';
import type { Report, Result } from './report.ts';
import { casesPassed, describeShare, outOf, requirementsMet } from './score.ts';
import { describeCandidate, describeGate, describeShortfall } from './wording.ts';

// GitHub drops a job summary over 1 MiB. With these limits the worst text stays under half of that.
const limits = { areas: 30, failures: 25, characters: 2500, reasons: 40, ids: 5 };

/** The report in Markdown, short enough for a GitHub job summary. */
export function renderSummary(report: Report): string {
  const mark = { passed: '✅', failed: '❌', incomplete: '⚠️' }[report.gate];
  const shortfall = describeShortfall(report);
  const blocks = [
    `## ${mark} fsconform: ${describeGate(report)} for ${prose(describeCandidate(report))}`,
    codeBlock(renderCitation(report), limits.characters),
    ...(shortfall ? [codeBlock(shortfall, limits.characters)] : []),
    table(report),
    ...failures(report.results.filter(failsGate)),
    ...upgrade(report),
    ...knownFailures(report.results),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function table(report: Report): string {
  const row = (name: string, { requirements, results }: Pick<Area, 'requirements' | 'results'>): unknown[] => [
    name,
    describeShare(casesPassed(results)),
    outOf(requirementsMet(requirements)),
    ...statuses.map((status) => countOf(status, results)),
  ];
  return [
    ['area', 'cases passed', 'requirements met', ...statuses],
    ['---', '--:', '--:', ...statuses.map(() => '--:')],
    ...first(
      limits.areas,
      areasOf(report),
      (area) => row(cell(area.name), area),
      (more) => [more],
    ),
    row('**all**', { requirements: requirementsOf(report), results: report.results }),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function failures(results: readonly Result[]): string[] {
  if (results.length === 0) return [];
  const failure = (result: Result): string =>
    `**${result.status}** ${code(result.id)}\n\n${codeBlock(detailsOf(result), limits.characters)}`;
  return [`### What fails the gate (${results.length})`, ...first(limits.failures, results, failure, String)];
}

function upgrade(report: Report): string[] {
  const { text, command } = describeUpgrade(report) ?? {};
  if (!text) return [];
  const deferred = report.results.filter((result) => result.deferred);
  return [
    '### New checks',
    text,
    first(
      limits.failures,
      deferred,
      ({ id }) => `- ${code(id)}`,
      (more) => `- ${more}`,
    ).join('\n'),
    ...(command ? ['To take them on:', codeBlock(command, limits.characters)] : []),
  ].filter(Boolean);
}

function knownFailures(results: readonly Result[]): string[] {
  const idsByReason = new Map<string, Set<string>>();
  for (const { id, known = [] } of results) {
    for (const { reason } of known) idsByReason.set(reason, (idsByReason.get(reason) ?? new Set<string>()).add(id));
  }
  if (idsByReason.size === 0) return [];
  const item = ([reason, ids]: [string, Set<string>]): string =>
    `- Known: ${prose(reason, 500)}\n  - ${first(limits.ids, [...ids], code, String).join(', ')}`;
  return [
    `<details><summary>Known failures (${results.filter(({ known }) => known).length})</summary>`,
    first(limits.reasons, [...idsByReason], item, (more) => `- ${more}`).join('\n'),
    '</details>',
  ];
}

function first<T, U>(limit: number, items: readonly T[], show: (item: T) => U, showRest: (more: string) => U): U[] {
  const rest = items.length > limit ? [showRest(`and ${items.length - limit} more in the full report`)] : [];
  return [...items.slice(0, limit).map(show), ...rest];
}
