import fc from 'fast-check';
import picomatch from 'picomatch';
import type { Case } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { applies } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { InputError } from '../../corpus/inputError.ts';
import type { GeneratedProgram, Property } from '../../generators/property.ts';
import type { Settings } from './options.ts';
import { levelOf, type Suite } from './suite.ts';

/** Whether a check is part of the whole suite for these settings, selected or not. */
export function counts(check: Case | Property, { requirements }: Catalogue, settings: Settings): boolean {
  const isPortable = (): boolean => requirements.find(({ id }) => id === check.requirement)?.portable ?? true;
  return (
    applies(check, settings.claim) &&
    (settings.profile !== 'portable' || isPortable()) &&
    (settings.slow === true || !('slow' in check && check.slow))
  );
}

/** A glob takes the ids that it matches, and all below them: `patterns` is `patterns/**`. */
export function matcherOf(glob: string): (id: string) => boolean {
  const name = glob.normalize().replace(/\/+$/, '');
  const matches = name === '' ? () => false : picomatch([name, `${name}/**`], { dot: true, nonegate: true });
  return (id) => id === name || id.startsWith(`${name}/`) || matches(id);
}

/** The part of the suite that a run takes. A glob that takes nothing is a mistake, which must not pass for a green run. */
export function select(suite: Suite, settings: Settings): Suite {
  const { claim, only, level, runs } = settings;
  const isRun = (check: Case | Property): boolean =>
    counts(check, suite.catalogue, settings) &&
    (level === 'should' || levelOf(check, suite.catalogue) === 'must') &&
    (runs > 0 || 'source' in check);
  const all = [...suite.cases, ...suite.properties];
  const matchers = only.map(matcherOf);
  const problems = matchers.flatMap((matches, index) => {
    const named = all.filter(({ id }) => matches(id));
    if (named.some(isRun)) return [];
    const hint = named[0]
      ? 'what it names is left out by the claim, --profile, --level or --runs 0, or needs --slow'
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
  const properties = suite.properties.filter(isSelected);
  return { ...suite, cases, properties: settings.profile === 'portable' ? properties.map(portable) : properties };
}

function portable(property: Property): Property {
  const { programs, unrationed, unportable } = property;
  if (!unportable) return property;
  const isPortable = ({ features }: GeneratedProgram): boolean => !unportable.some((tag) => features.includes(tag));
  // A program's dice are a copy of fast-check's, so without the number that is drawn first every try would be the same.
  const filtered = (all: Property['programs']): Property['programs'] =>
    fc
      .tuple(fc.noShrink(fc.nat()), all)
      .map(([, program]) => program)
      .filter(isPortable);
  return { ...property, programs: filtered(programs), unrationed: unrationed && filtered(unrationed) };
}
