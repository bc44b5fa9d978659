import type { JudgedRequirement } from './areas.ts';
import { passed } from './gate.ts';
import type { Result } from './report.ts';

export interface Share {
  readonly part: number;
  readonly whole: number;
}

/** A waived case counts like any other here, so that the figure says what the candidate really does. */
export function casesPassed(results: readonly Result[]): Share {
  const cases = results.filter(({ kind }) => kind === 'case');
  return { part: cases.filter(passed).length, whole: cases.length };
}

/** Passing the checks of a requirement that only a run can show says nothing of it, but failing one does. */
export function requirementsMet(requirements: readonly JudgedRequirement[]): Share {
  const counted = requirements.filter(({ runtime, standing }) => !runtime || standing === 'unmet');
  return { part: counted.filter(({ standing }) => standing === 'met').length, whole: counted.length };
}

/** Under `--allow-missing`. */
export function diagnosticsFound(results: readonly Result[]): Share {
  const total = (key: 'expected' | 'missing'): number =>
    results.reduce((sum, { diagnostics }) => sum + (diagnostics?.[key] ?? 0), 0);
  return { part: total('expected') - total('missing'), whole: total('expected') };
}

/** Such as `41 of 43`. */
export function outOf({ part, whole }: Share): string {
  return `${part} of ${whole}`;
}

/** Rounded down, so that only all is 100%. */
export function percent({ part, whole }: Share): string {
  return whole === 0 ? '–' : `${Math.floor((1000 * part) / whole) / 10}%`;
}

/** Such as `41 of 43 cases passed (95.3%)`. */
export function describeShare(share: Share, what?: string): string {
  return [outOf(share), what, share.whole > 0 && `(${percent(share)})`].filter(Boolean).join(' ');
}
