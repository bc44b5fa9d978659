import type { Program } from '../../corpus/case.ts';
import { usesOf } from '../../corpus/usesOf.ts';
import type { Settings } from './options.ts';

/** The features of `--without` that a program uses. With any, no candidate is given it. */
export function lackedBy(program: Program, { without }: Pick<Settings, 'without'>): string[] {
  return without.length === 0 ? [] : usesOf(program).filter((feature) => without.includes(feature));
}
