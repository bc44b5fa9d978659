import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { globbySync } from 'globby';
import picomatch from 'picomatch';
import type { Case, Check } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { applies } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { InputError } from '../../corpus/inputError.ts';
import { builtInCorpus, loadCorpus } from '../../corpus/loadCorpus.ts';
import { properties } from '../../generators/properties.ts';
import type { Property } from '../../generators/property.ts';
import type { Settings } from './options.ts';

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

/** A glob takes the ids that it matches, and all below them: `patterns` is `patterns/**`. */
export function matcherOf(glob: string): (id: string) => boolean {
  const name = glob.normalize().replace(/\/+$/, '');
  const matches = name === '' ? () => false : picomatch([name, `${name}/**`], { dot: true, nonegate: true });
  return (id) => id === name || id.startsWith(`${name}/`) || matches(id);
}

/** The part of the suite that a run takes. A glob that takes nothing is a mistake, which must not pass for a green run. */
export function select(suite: Suite, { claim, only, level, runs }: Settings): Suite {
  const isRun = (check: Case | Property): boolean =>
    applies(check, claim) &&
    (level === 'should' || levelOf(check, suite.catalogue) === 'must') &&
    (runs > 0 || 'source' in check);
  const all = [...suite.cases, ...suite.properties];
  const matchers = only.map(matcherOf);
  const problems = matchers.flatMap((matches, index) => {
    const named = all.filter(({ id }) => matches(id));
    if (named.some(isRun)) return [];
    const hint = named[0]
      ? 'what it names is left out by the claim, --level or --runs 0'
      : '`fsconform list` gives the ids';
    return { cause: `--only "${only[index]}" matches nothing to run`, hint };
  });
  const isSelected = (check: Case | Property): boolean =>
    isRun(check) && (only.length === 0 || matchers.some((matches) => matches(check.id)));
  const cases = suite.cases.filter(isSelected);
  for (const each of cases) {
    try {
      expectationOf(each, claim);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems.map(({ cause, hint = '' }) => ({ cause: `${each.id}: ${cause}`, hint })));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  if (!all.some(isSelected)) throw new InputError({ cause: 'the selection matches nothing to run under this claim' });
  return { ...suite, cases, properties: suite.properties.filter(isSelected) };
}

/** Changes with any case, requirement or proposal, and with the code that generates programs. */
export function digestOfSuite({ catalogue, cases }: Suite): string {
  const cwd = fileURLToPath(new URL('../../generators', import.meta.url));
  const modules = globbySync('**/*.{js,ts}', { cwd, ignore: ['**/*.{d,test}.ts', '**/testing'] }).sort();
  return digestOf([catalogue, cases, fc.__version, modules.map((name) => readFileSync(join(cwd, name), 'utf8'))]);
}

export function digestOf(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 16);
}
