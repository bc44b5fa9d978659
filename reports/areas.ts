import { type Standing, standingOf } from './gate.ts';
import type { Report, ReportedRequirement, Result } from './report.ts';

export interface JudgedRequirement extends ReportedRequirement {
  readonly standing: Standing;
  readonly results: readonly Result[];
}

export interface Area {
  readonly name: string;
  readonly requirements: readonly JudgedRequirement[];
  /** Every result of the area, under a requirement or not. */
  readonly results: readonly Result[];
  readonly withoutRequirement: readonly Result[];
}

/** The report by area, in order of name. Each result is in exactly one: its requirement's, or else its id's. */
export function areasOf(report: Report): Area[] {
  const requirements = requirementsOf(report);
  const listed = new Set(requirements.flatMap(({ results }) => results));
  const unlisted = report.results.filter((result) => !listed.has(result));
  const names = new Set([...requirements.map(areaOfRequirement), ...unlisted.map(areaOfResult)]);
  return [...names].sort().map((name) => {
    const own = requirements.filter((requirement) => areaOfRequirement(requirement) === name);
    const withoutRequirement = unlisted.filter((result) => areaOfResult(result) === name);
    const results = [...own.flatMap((requirement) => requirement.results), ...withoutRequirement];
    return { name, requirements: own, results, withoutRequirement };
  });
}

/** A requirement with no selected check is left out: the run says nothing of it. */
export function requirementsOf(report: Report): JudgedRequirement[] {
  return report.requirements
    .filter(({ checks, selected = checks }) => selected > 0)
    .map((requirement) => ({
      ...requirement,
      standing: standingOf(requirement, report),
      results: report.results.filter((result) => result.requirement === requirement.id),
    }));
}

export const statuses: readonly Result['status'][] = ['pass', 'fail', 'known', 'fixed', 'skip'];

export function countOf(status: Result['status'], results: readonly Result[]): number {
  return results.filter((result) => result.status === status).length;
}

function areaOfRequirement({ id }: ReportedRequirement): string {
  return id.split('.')[0] as string;
}

function areaOfResult({ id, kind }: Result): string {
  return id.split('/')[kind === 'property' ? 1 : 0] ?? id;
}
