import { areasOf, requirementsOf } from './areas.ts';
import { isFaulty, passed } from './gate.ts';
import type { Report, Result } from './report.ts';
import { casesPassed, describeShare, outOf, requirementsMet, type Share } from './score.ts';
import { describeClaim, describeExtent } from './wording.ts';

/** One check, with its result in each report that has it. */
export interface ComparedCheck {
  readonly id: string;
  readonly title: string;
  readonly results: readonly (Result | undefined)[];
}

export interface Comparison {
  /** Why a difference may not be the candidates' doing. */
  readonly cautions: readonly string[];
  /** The cases that each report passed: a row for each area, one for all, and a last one for the requirements met. */
  readonly matrix: readonly { readonly area: string; readonly cells: readonly string[] }[];
  /** The checks on which the reports differ, under headings. No group is empty. */
  readonly groups: readonly { readonly heading: string; readonly checks: readonly ComparedCheck[] }[];
}

const headings = [
  'Broke',
  'Fixed',
  'Fails differently',
  'Changed between editions',
  'Skipped in one run',
  'Only in run 1',
  'Only in run 2',
  'Checks that differ',
] as const;

/** Two reports of one candidate, by name, are taken as before and after. */
export function compareReports(reports: readonly Report[]): Comparison {
  const inTurn = reports.length === 2 && reports[0]?.candidate.name === reports[1]?.candidate.name;
  const oldest = Math.min(...reports.map(({ suite }) => suite.edition ?? 1));
  const checks = checksOf(reports).map((check) => ({ ...check, heading: headingOf(check.results, inTurn, oldest) }));
  const groups = headings
    .map((heading) => ({ heading, checks: checks.filter((check) => check.heading === heading) }))
    .filter((group) => group.checks.length > 0);
  return { cautions: cautionsOf(reports), matrix: matrixOf(reports), groups };
}

function cautionsOf(reports: readonly Report[]): string[] {
  const differ = (aspect: (report: Report) => unknown): boolean => new Set(reports.map(aspect)).size > 1;
  return [
    differ(({ suite }) => suite.digest) && 'The suite digests differ, so a check may not be the same in each run.',
    differ(describeClaim) && 'The claims differ, so the runs may be held to different expectations.',
    differ(({ seed }) => seed) && 'The seeds differ, so the properties ran different programs.',
    differ(({ selection }) => selection.runs) && 'The runs differ in their number of programs for each property.',
    ...reports.map((report, index) => {
      const extent = describeExtent(report);
      return extent !== undefined && `Run ${index + 1} is not of the whole suite (${extent}).`;
    }),
  ].filter((caution) => caution !== false);
}

function matrixOf(reports: readonly Report[]): Comparison['matrix'] {
  const columns = reports.map((report) => new Map(areasOf(report).map((area) => [area.name, area.results])));
  const cell = (share: Share, show: (share: Share) => string): string => (share.whole === 0 ? '–' : show(share));
  const cases = (results: readonly Result[] = []): string => cell(casesPassed(results), describeShare);
  const names = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort();
  return [
    ...names.map((area) => ({ area, cells: columns.map((column) => cases(column.get(area))) })),
    { area: 'all', cells: reports.map(({ results }) => cases(results)) },
    { area: 'requirements met', cells: reports.map((report) => cell(requirementsMet(requirementsOf(report)), outOf)) },
  ];
}

function checksOf(reports: readonly Report[]): ComparedCheck[] {
  const columns = reports.map(({ results }) => new Map(results.map((result) => [result.id, result])));
  const titles = new Map(reports.flatMap(({ results }) => results.map(({ id, title }) => [id, title] as const)));
  return [...titles].map(([id, title]) => ({ id, title, results: columns.map((column) => column.get(id)) }));
}

function headingOf(
  results: ComparedCheck['results'],
  inTurn: boolean,
  oldest: number,
): (typeof headings)[number] | undefined {
  const outcomes = results.map(outcomeOf);
  const alike = new Set(outcomes).size === 1;
  if (alike && new Set(results.map(faultsOf)).size === 1) return undefined;
  const isChanged = results.some((result) => (result?.edition ?? 1) > oldest);
  if (isChanged && !outcomes.includes('absent')) return 'Changed between editions';
  if (alike) return 'Fails differently';
  if (!inTurn) return 'Checks that differ';
  const [before, after] = outcomes;
  if (after === 'absent') return 'Only in run 1';
  if (before === 'absent') return 'Only in run 2';
  if (outcomes.includes('skipped')) return 'Skipped in one run';
  return after === 'wrong' ? 'Broke' : 'Fixed';
}

/** What the candidate did, whatever a baseline made of it: excusing a failure fixes nothing. */
function outcomeOf(result: Result | undefined): 'right' | 'wrong' | 'skipped' | 'absent' {
  if (!result) return 'absent';
  if (isFaulty(result) || result.diagnostics?.missing) return 'wrong';
  return passed(result) ? 'right' : 'skipped';
}

function faultsOf(result: Result | undefined): string {
  const incidental = ['known', 'message', 'stderr'];
  return JSON.stringify(result?.mismatches, (key, value) => (incidental.includes(key) ? undefined : value));
}
