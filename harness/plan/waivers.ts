import { join } from 'node:path';
import type { Case } from '../../corpus/case.ts';
import { holds, parseConditions } from '../../corpus/claim.ts';
import { InputError, type Problem } from '../../corpus/inputError.ts';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { readYamlFile } from '../../corpus/yamlFile.ts';
import { contentsOf, type Entry, entriesFor, entriesUnder } from './baseline.ts';
import type { Names } from './entryProblems.ts';
import { untriedKinds } from './leniency.ts';
import type { Settings } from './options.ts';

/** The known bugs of the F# compiler. Those of the reference release are the waivers. */
export const waiverFile: string = join(packageRoot, 'reports', 'baselines', 'dotnet.yaml');

/** The release of FSharp.Compiler.Service that is the reference for a claim. */
function referenceFor({ claim }: Settings): string {
  return holds([{ kind: 'language', atLeast: true, version: '11.0' }], claim) ? '43.13.101' : '43.12.401';
}

const builds = [
  { optimize: true, debug: false },
  { optimize: false, debug: true },
];

/** What the reference compiler gets wrong under these settings, in Release or in Debug. It is required of nobody. */
export function loadWaivers(
  suite: Omit<Names, 'caseOf'> & { readonly cases: readonly Case[] },
  settings: Settings,
): Entry[] {
  // A user's case is never waived, whatever its id.
  const cases = new Map(settings.corpus.length > 0 ? [] : suite.cases.map((each) => [each.id, each]));
  const names = { ...suite, caseOf: (id: string) => cases.get(id) };
  const problems: Problem[] = [];
  const { known } = contentsOf(readYamlFile(waiverFile), problems);
  if (problems.length > 0) throw new InputError(problems);
  const untried = untriedKinds({ profile: settings.profile });
  // The reference implements no proposal, so an entry that needs one is about the witness.
  const own = known.filter(
    ({ when = '' }) => !parseConditions(when)?.some((each) => each.kind === 'proposal' && each.claimed),
  );
  const entries = builds.flatMap((build) => entriesUnder({ known: own }, names, { ...settings, ...build }));
  return entriesFor({ entries }, referenceFor(settings)).filter(({ mismatches }) =>
    mismatches.some(({ kind }) => !untried.includes(kind)),
  );
}
