import picomatch from 'picomatch';
import type { Case } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { applies } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { InputError } from '../../corpus/inputError.ts';
import type { Property } from '../../generators/property.ts';
import type { Settings } from './options.ts';
import { portableProgram, portableProperty } from './portable.ts';
import { levelOf, type Suite } from './suite.ts';
import { lackedBy } from './without.ts';

/** Whether a check is part of the whole suite for these settings, selected or not. */
export function counts(check: Case | Property, { requirements }: Catalogue, settings: Settings): boolean {
  const isPortable = (): boolean => requirements.find(({ id }) => id === check.requirement)?.portable ?? true;
  return (
    applies(check, settings.claim) &&
    (settings.profile !== 'portable' || isPortable()) &&
    (settings.profile !== 'checker' || !('backEnd' in check && check.backEnd)) &&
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
export function select(suite: Suite, settings: Settings): { selected: Suite; leftOut: string[][] } {
  const { cases, ...rest } = inProfile(suite, settings);
  const lacks = cases.map((each) => lackedBy(each, settings));
  const selected = { ...rest, cases: cases.filter((_, at) => lacks[at]?.length === 0) };
  if (selected.cases.length + selected.properties.length === 0) {
    throw new InputError({ cause: 'every selected case uses a feature that --without names' });
  }
  return { selected, leftOut: lacks.filter((features) => features.length > 0) };
}

/** The selected checks, as the profile writes them. */
function inProfile(suite: Suite, settings: Settings): Suite {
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
  if (settings.profile !== 'portable') return { ...suite, cases, properties };
  // A user's own cases are run as they are written.
  const rewritten = settings.corpus.length > 0 ? cases : cases.map((each) => portableProgram(each, claim));
  return { ...suite, cases: rewritten, properties: properties.map((each) => portableProperty(each, claim)) };
}
