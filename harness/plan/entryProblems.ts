import type { Case } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { parseConditions } from '../../corpus/claim.ts';
import type { Retired } from '../../corpus/retired.ts';
import { suggest } from '../../corpus/suggest.ts';
import type { Property } from '../../generators/property.ts';
import type { EntryFields } from './baselineSchema.ts';
import { isVersionRange } from './versionRange.ts';

/** What an entry may name. */
export interface Names {
  readonly catalogue: Catalogue;
  readonly caseOf: (id: string) => Case | undefined;
  readonly properties: readonly Property[];
}

/** The id of an entry for a fault in a setting, which any property can meet. */
export const everyProperty = 'generated';

export function namedBy(entry: EntryFields, { properties }: Names): Property[] {
  return properties.filter(({ id }) => entry.id === id || entry.id === everyProperty);
}

type EntryProblem = readonly [key: string, cause: string, hint: string];

export function* entryProblems(entry: EntryFields, names: Names, retired: Retired): Generator<EntryProblem> {
  const { catalogue, caseOf } = names;
  const proposals = catalogue.proposals.map(({ id }) => id);
  const conditions = entry.when === undefined ? [] : parseConditions(entry.when);
  if (!conditions) yield ['when', `"${entry.when}" is not a list of conditions`, 'write ">=9.0, !measure-module"'];
  for (const condition of conditions ?? []) {
    if (condition.kind === 'proposal' && !proposals.includes(condition.id)) {
      yield ['when', `unknown proposal "${condition.id}"`, suggest(condition.id, proposals)];
    }
  }
  if (entry.versions !== undefined && !isVersionRange(entry.versions)) {
    yield ['versions', `"${entry.versions}" is not a range of versions`, 'write ">=43.10, <43.13" or "!43.12.401"'];
  }
  const properties = namedBy(entry, names);
  const gone = 'correct the id or remove the entry; `fsconform list` gives the ids';
  if (properties.length === 0) {
    if (retired.ids.includes(entry.id.normalize())) return;
    if (!caseOf(entry.id.normalize())) yield ['id', `"${entry.id}" names no case or property`, gone];
    else if (entry.features || entry.case || entry.example || entry.mismatches.some((each) => each.observations)) {
      yield ['id', 'only the entry of a property has features, observations, a case or an example', 'remove them'];
    }
    return;
  }
  const features = [...new Set(properties.flatMap((each) => each.features))];
  for (const feature of entry.features ?? []) {
    if (!features.includes(feature) && !retired.tags.includes(feature))
      yield ['features', `${entry.id} has no feature "${feature}"`, suggest(feature, features)];
  }
  if (entry.id === everyProperty && !entry.features?.length) {
    yield ['id', 'an entry for every property needs features', 'name the setting that the fault needs'];
  }
  if ((entry.case === undefined) === (entry.example === undefined)) {
    yield ['id', 'the entry of a property needs either a case or an example', 'name a case that shows the same fault'];
  } else if (
    entry.case !== undefined &&
    !caseOf(entry.case.normalize()) &&
    !retired.ids.includes(entry.case.normalize())
  ) {
    yield ['case', `"${entry.case}" names no case`, gone];
  }
}
