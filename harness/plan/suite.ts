import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { globbySync } from 'globby';
import type { Case, Check } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { InputError } from '../../corpus/inputError.ts';
import { builtInCorpus, loadCorpus } from '../../corpus/loadCorpus.ts';
import { properties } from '../../generators/properties.ts';
import type { Property } from '../../generators/property.ts';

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

/** Changes with any case, requirement or proposal, and with the code that generates programs. */
export function digestOfSuite({ catalogue, cases }: Suite): string {
  const cwd = fileURLToPath(new URL('../../generators', import.meta.url));
  const modules = globbySync('**/*.{js,ts}', { cwd, ignore: ['**/*.{d,test}.ts', '**/testing'] }).sort();
  return digestOf([catalogue, cases, fc.__version, modules.map((name) => readFileSync(join(cwd, name), 'utf8'))]);
}

export function digestOf(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 16);
}
