import { filesOf } from '../corpus/project.ts';
import { gistOf } from './gist.ts';
import type { Result } from './report.ts';

/** Up to this many failures are shown one by one. */
export const screenful = 10;

export interface FailureGroup {
  /** It holds the candidate's text: escape it where it is written. */
  readonly cause: string;
  /** The one with the smallest program first. */
  readonly results: readonly [Result, ...Result[]];
}

/** Failures by cause, the largest group first. */
export function groupByCause(failures: readonly Result[]): FailureGroup[] {
  const groups = new Map<string, [Result, ...Result[]]>();
  for (const result of failures.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    const cause = causeOf(result);
    if (!groups.get(cause)?.push(result)) groups.set(cause, [result]);
  }
  return [...groups]
    .map(([cause, results]) => ({ cause, results }))
    .sort((a, b) => b.results.length - a.results.length);
}

function causeOf({ mismatches, requirement }: Result): string {
  const unexcused = mismatches.filter(({ known }) => !known);
  // After a false error a compiler may say anything, or nothing.
  const mismatch =
    unexcused.find((each) => each.kind === 'unexpected-diagnostic' && each.severity === 'error') ?? unexcused[0];
  if (!mismatch) return 'a known failure that did not occur';
  const words = (kind: string): string => [kind, gistOf(mismatch) ?? []].flat().join(': ');
  switch (mismatch.kind) {
    case 'missing-diagnostic':
      return `missing ${mismatch.severity} ${mismatch.code ?? 'of any number'}`;
    case 'unexpected-diagnostic':
      return words(['false', mismatch.severity, mismatch.code ?? []].flat().join(' '));
    case 'exception':
      return mismatch.observed === 'none' ? 'missing exception' : `unexpected ${mismatch.observed}`;
    case 'stdout':
      return requirement ? `wrong output for ${requirement}` : 'wrong output';
    case 'exit':
      return 'wrong exit code';
    default:
      return words(mismatch.kind);
  }
}

function sizeOf({ counterexample, ...result }: Result): number {
  const { source = '', library, files } = counterexample ?? result;
  return filesOf({ source, library, files }).reduce((sum, file) => sum + file.source.length, 0);
}
