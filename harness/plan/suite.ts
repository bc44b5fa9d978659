import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { globbySync } from 'globby';
import type { Case, Check } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { InputError } from '../../corpus/inputError.ts';
import { builtInCorpus, loadCorpus } from '../../corpus/loadCorpus.ts';
import { readTextFile } from '../../corpus/textFile.ts';
import { properties } from '../../generators/properties.ts';
import type { Property } from '../../generators/property.ts';
import { editionOf } from './editions.ts';
import type { Settings } from './options.ts';
import { waiverFile } from './waivers.ts';

export interface Suite {
  readonly catalogue: Catalogue;
  readonly cases: readonly Case[];
  readonly properties: readonly Property[];
}

/** The built-in properties, with the given corpus or else the built-in cases. */
export function loadSuite(corpus: readonly string[], catalogue: Catalogue): Suite {
  const cases = loadCorpus(corpus.length > 0 ? corpus : [builtInCorpus], catalogue);
  const taken = properties.filter((property) => cases.some(({ id }) => id === property.id));
  if (taken.length > 0) {
    throw new InputError(taken.map(({ id }) => ({ cause: `the case "${id}" has a property's id`, hint: 'rename it' })));
  }
  return { catalogue, cases, properties };
}

export function levelOf({ requirement }: Check, { requirements }: Catalogue): 'must' | 'should' {
  return requirements.find(({ id }) => id === requirement)?.level ?? 'must';
}

/** A user's own case has none. */
export function editionIn(
  { corpus, profile = 'full' }: Pick<Settings, 'corpus' | 'profile'>,
  check: Case | Property,
): number | undefined {
  return 'source' in check && corpus.length > 0 ? undefined : editionOf(check.id, profile);
}

/** The code that decides which programs a candidate gets, and the verdict on its answers. */
const decisiveCode = [
  'generators/**/*',
  'corpus/{claim,expectation,markers,project,usesOf,syntax/*}',
  'harness/plan/{baseline,leniency,portable*,selection,versionRange,waivers}',
  'harness/run/{report,results}',
  'harness/verdict/*',
  'reports/{areas,gate,gist,score,sumResults}',
];

/** Changes with any case, requirement, proposal or waiver, and with the code that generates and judges programs. */
export function digestOfSuite({ catalogue, cases }: Suite): string {
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const globs = decisiveCode.map((glob) => `${glob}.{js,ts}`);
  const modules = globbySync(globs, { cwd, ignore: ['**/*.{d,test}.ts', '**/testing'] }).sort();
  const texts = [waiverFile, ...modules.map((name) => join(cwd, name))].map((file) => readTextFile(file, 4));
  return digestOf([catalogue, cases, fc.__version, texts]);
}

export function digestOf(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 16);
}
