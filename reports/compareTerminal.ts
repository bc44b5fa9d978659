import { renderCitation } from './citation.ts';
import { type ComparedCheck, compareReports } from './compareReports.ts';
import { headlineOf } from './listing.ts';
import type { Report } from './report.ts';
import { aligned, oneLine } from './wording.ts';

/** What differs between reports, for the terminal. */
export function renderComparison(reports: readonly Report[]): string {
  const { cautions, matrix, groups } = compareReports(reports);
  const names = reports.map(({ candidate }, index) => `${index + 1} ${oneLine(candidate.name, 24)}`);
  const blocks = [
    reports.map((report, index) => `${index + 1}  ${renderCitation(report)}`),
    cautions.map((caution) => `! ${caution}`),
    aligned([['Cases passed', ...names], ...matrix.map(({ area, cells }) => [`  ${oneLine(area, 40)}`, ...cells])]),
    ...groups.map(({ heading, checks }) => [`${heading} (${checks.length})`, ...listed(checks, reports.length)]),
    groups.length === 0 ? ['No check differs.'] : [],
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function listed(checks: readonly ComparedCheck[], runs: number): string[] {
  const row = (cells: readonly string[], id: string): string =>
    `  ${cells.map((cell) => cell.padEnd(7)).join('')}${id}`.trimEnd();
  const numbers = Array.from({ length: runs }, (_, index) => String(index + 1));
  const blanks = numbers.map(() => '');
  return [
    row(numbers, ''),
    ...checks.flatMap(({ id, results }) => [
      row(
        results.map((result) => result?.status ?? '–'),
        oneLine(id),
      ),
      ...results.flatMap((result, index) =>
        result?.status === 'fail' ? row(blanks, `  ${index + 1}: ${oneLine(headlineOf(result), 160)}`) : [],
      ),
    ]),
  ];
}
