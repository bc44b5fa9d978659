import type { Mismatch } from '../../reports/mismatch.ts';
import type { RunOptions } from './options.ts';

/** The options under which a part of each program's expectation is not judged. */
export type Leniency = Pick<RunOptions, 'profile' | 'allowMissing'>;

export const runtimeKinds: readonly Mismatch['kind'][] = ['stdout', 'exception', 'exit'];

/** The kinds of mismatch that cannot occur under these options. */
export function untriedKinds({ profile, allowMissing }: Leniency): Mismatch['kind'][] {
  return [...(profile === 'checker' ? runtimeKinds : []), ...(allowMissing ? (['missing-diagnostic'] as const) : [])];
}
