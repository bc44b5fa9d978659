import type { Case, Check, Outcome, Program } from '../../../corpus/case.ts';
import type { Claim } from '../../../corpus/claim.ts';
import { canonicalCode } from '../../../corpus/markers.ts';
import { usesOf } from '../../../corpus/usesOf.ts';
import { type GeneratedProgram, type Property, programAt } from '../../../generators/property.ts';
import { defaults } from '../../plan/defaults.ts';
import type { IndexEntry } from '../../plan/editions.ts';
import { portableProgram, portableProperty } from '../../plan/portable.ts';
import { digestOf } from '../../plan/suite.ts';

// Released digests cannot be computed again. A change to what is digested, or to its order, makes every check new.

const portableClaim: Claim = { language: '10.0', proposals: [] };

/** A check as it is today. */
export interface Description extends Pick<IndexEntry, 'digest' | 'uses' | 'tags'> {
  readonly full: { readonly digest: string };
}

export function describeCase(check: Case): Description {
  const forms = [check, portableProgram(check, portableClaim)].map(judgedPartsOf);
  const digestFor = (parts: unknown[]): string => digestOf([scopeOf(check), check.slow ?? false, parts]);
  return { digest: digestFor(forms), full: { digest: digestFor(forms.slice(0, 1)) }, uses: usesOf(check) };
}

export function describeProperty(property: Property): Description {
  const [full, portable] = [defaultPrograms(property), defaultPrograms(portableProperty(property, portableClaim))];
  const digestFor = (programs: GeneratedProgram[]): string =>
    digestOf([scopeOf(property), programs.map((each) => [judgedPartsOf(each), each.model])]);
  return {
    digest: digestFor([...full, ...portable]),
    full: { digest: digestFor(full) },
    uses: [...new Set(full.flatMap(usesOf))].sort(),
    tags: property.features,
  };
}

function defaultPrograms(property: Property): GeneratedProgram[] {
  return Array.from({ length: defaults.runs }, (_, at) => programAt(property, defaults.seed, at + 1));
}

const scopeOf = ({ language, proposal }: Check): unknown[] => [language, proposal];

const outcomeOf = ({ stdout, throws, exit }: Outcome): unknown[] => [stdout, throws, exit];

/** Markers are part of the texts. */
function judgedPartsOf(program: Program): unknown[] {
  const { source, library = {}, files = {}, flags = [], absent = [], under = {} } = program;
  const outcomes = Object.entries(under).sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    [source, Object.entries(library), Object.entries(files), flags],
    absent.map(canonicalCode).sort(),
    outcomeOf(program),
    outcomes.map(([proposal, outcome]) => [proposal, outcomeOf(outcome)]),
  ];
}
