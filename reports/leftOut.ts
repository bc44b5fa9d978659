import type { Report } from './report.ts';
import { counted } from './wording.ts';

/** By the features of `--without` that they use, joined by spaces: a number of programs. */
type Counts = Readonly<Record<string, number>>;

export interface MissingFeature {
  readonly feature: string;
  /** The cases and generated programs that use no other missing feature. */
  readonly unlocks: { readonly cases: number; readonly programs: number };
  /** All that use it. */
  readonly usedBy: number;
}

export function totalOf(counts: Counts = {}, isCounted = (_features: string[]): boolean => true): number {
  return Object.entries(counts).reduce((sum, [key, count]) => sum + (isCounted(key.split(' ')) ? count : 0), 0);
}

function leftOutOf(report: Report, isCounted?: (features: string[]) => boolean): MissingFeature['unlocks'] {
  const programs = report.results.reduce((sum, { leftOut }) => sum + totalOf(leftOut, isCounted), 0);
  return { cases: totalOf(report.leftOut, isCounted), programs };
}

export function describeLeftOut(report: Report): string {
  const { cases, programs } = leftOutOf(report);
  return `${counted(cases, 'case')} and ${counted(programs, 'generated program')} left out`;
}

/** The features of `--without`, first the one whose support would bring in the most. */
export function rankMissingFeatures(report: Report): MissingFeature[] {
  const sum = ({ cases, programs }: MissingFeature['unlocks']): number => cases + programs;
  return (report.selection.without ?? [])
    .map((feature) => ({
      feature,
      unlocks: leftOutOf(report, (features) => features.every((each) => each === feature)),
      usedBy: sum(leftOutOf(report, (features) => features.includes(feature))),
    }))
    .sort((a, b) => sum(b.unlocks) - sum(a.unlocks) || b.usedBy - a.usedBy);
}

/** The ranking as a table, with its heading first. */
export function missingFeatureRows(report: Report): string[][] {
  return [
    ['missing feature', 'unlocks cases', 'unlocks programs', 'used by'],
    ...rankMissingFeatures(report).map(({ feature, unlocks, usedBy }) =>
      [feature, unlocks.cases, unlocks.programs, usedBy].map(String),
    ),
  ];
}
