import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';

export interface CheckVersion {
  /** The edition in which the check was added or last changed. */
  readonly edition: number;
  /** Of all in the check that can change a verdict. */
  readonly digest: string;
  /** The same two for the check as it is written, without what `--profile portable` makes of it. */
  readonly full: { readonly edition: number; readonly digest: string };
  /** For a property: its feature tags, with the retired ones. */
  readonly tags?: readonly string[];
}

export interface IndexEntry extends CheckVersion {
  readonly uses: readonly string[];
  /** For a check that has changed in the current edition: what it was in the one before. */
  readonly released?: CheckVersion;
}

/** What `npm run index` writes about the built-in checks. */
export interface CheckIndex {
  readonly edition: number;
  readonly checks: Readonly<Record<string, IndexEntry>>;
  /** By id: the edition in which each requirement was added. */
  readonly requirements: Readonly<Record<string, number>>;
}

export const indexFile: string = join(packageRoot, 'corpus', 'index.json');

export const checkIndex: CheckIndex = JSON.parse(readFileSync(indexFile, 'utf8'));

export const currentEdition: number = checkIndex.edition;

/**
 * For a built-in check. One that is not yet in the index is new. A gate names its profile, so that a change to a check's
 * portable form alone does not excuse that check under the others.
 */
export function editionOf(id: string, profile?: string): number {
  const entry = checkIndex.checks[id];
  return (profile === undefined || profile === 'portable' ? entry : entry?.full)?.edition ?? currentEdition;
}

/**
 * The language features of a built-in case as it is written, or those that any of a property's programs uses in the
 * default run. Undefined for a check that is not yet in the index.
 */
export function indexedUses(id: string): readonly string[] | undefined {
  return checkIndex.checks[id]?.uses;
}
