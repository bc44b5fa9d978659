import { existsSync } from 'node:fs';
import { Document } from 'yaml';
import type { Case, Program } from '../../corpus/case.ts';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { checkNames } from '../../corpus/checkNames.ts';
import { applies, holds, parseConditions } from '../../corpus/claim.ts';
import { InputError, type Problem } from '../../corpus/inputError.ts';
import { loadRetired, type Retired } from '../../corpus/retired.ts';
import { suggest } from '../../corpus/suggest.ts';
import { readYamlFile, validate } from '../../corpus/yamlFile.ts';
import type { Property } from '../../generators/property.ts';
import type { Build } from '../adapters/choose.ts';
import { baselineSchema, type EntryFields } from './baselineSchema.ts';
import type { Settings } from './options.ts';
import { isVersionRange, isWithin } from './versionRange.ts';

/** A known failure that holds under the claim. */
export interface Entry extends EntryFields {
  /** Its place in the file, from 1. One for every property gives an entry for each, and they share it. */
  readonly position: number;
  /** For a property: the program that shows whether the fault is still there. */
  readonly pin?: Program;
}

export interface Baseline {
  readonly file: string;
  /** The file with its comments, for an update to edit. */
  readonly document: Document;
  /** Those that hold under the claim. */
  readonly entries: readonly Entry[];
}

/** What an entry may name. */
export interface Names {
  readonly catalogue: Catalogue;
  readonly cases: ReadonlyMap<string, Case>;
  readonly properties: readonly Property[];
}

/** The id of an entry for a fault in a setting, which any property can meet. */
const everyProperty = 'generated';

function namedBy(entry: EntryFields, { properties }: Names): Property[] {
  return properties.filter(({ id }) => entry.id === id || entry.id === everyProperty);
}

/** False for an entry that names a retired check or tag. It stays in its file, and has no effect. */
function canOccur(entry: EntryFields, names: Names): boolean {
  const hasTags = ({ features }: Property): boolean => entry.features?.every((tag) => features.includes(tag)) ?? true;
  return names.cases.has(entry.id.normalize()) || namedBy(entry, names).some(hasTags);
}

export function loadBaseline(
  file: string,
  names: Names,
  settings: Settings & Build,
  retired: Retired = loadRetired(),
): Baseline {
  const { claim, optimize, debug, profile = 'full', updateBaseline: mayBeNew } = settings;
  const fresh = { file, document: new Document({ format: 1, known: [] }), entries: [] };
  if (!existsSync(file)) {
    if (mayBeNew) return fresh;
    throw new InputError({ file, cause: 'there is no such baseline', hint: 'add --update-baseline to write it' });
  }
  const yaml = readYamlFile(file);
  if (yaml.data === null && mayBeNew) {
    fresh.document.commentBefore = yaml.document.commentBefore ?? yaml.document.comment;
    return fresh;
  }
  const problems: Problem[] = [...yaml.problems];
  // Deleting the last entry by hand leaves `known:` with no value.
  const data = yaml.data as { known?: unknown } | null;
  if (data?.known === null) data.known = [];
  const known = validate(yaml, baselineSchema, [], problems)?.known ?? [];
  known.forEach((entry, index) => {
    const path = ['known', index];
    for (const [key, cause, hint] of faultsOf(entry, names, retired))
      problems.push(yaml.problemAt([...path, key], cause, hint));
    if (entry.example) problems.push(...checkNames(entry.example, names.catalogue, yaml, [...path, 'example']));
  });
  if (problems.length > 0) throw new InputError(problems);
  const entries = known.flatMap((entry, index): Entry[] => {
    if (!canOccur(entry, names)) return [];
    if (entry.when !== undefined && !holds(parseConditions(entry.when) ?? [], claim)) return [];
    if (entry.optimize === (optimize ? 'off' : 'on') || entry.debug === (debug ? 'off' : 'on')) return [];
    if (entry.profile !== undefined && entry.profile !== profile) return [];
    const pinned = names.cases.get(entry.case?.normalize() ?? '');
    const pin = pinned && applies(pinned, claim) ? pinned : entry.example;
    const ids = entry.id === everyProperty ? namedBy(entry, names).map(({ id }) => id) : [entry.id.normalize()];
    return ids.map((id) => ({ ...entry, id, position: index + 1, pin }));
  });
  return { file, document: yaml.document, entries };
}

/** The entries that hold for a candidate, whose version is known only once it has started. */
export function entriesFor(baseline: Baseline | undefined, version: string): Entry[] {
  return baseline?.entries.filter(({ versions }) => versions === undefined || isWithin(version, versions)) ?? [];
}

type Fault = readonly [key: string, cause: string, hint: string];

function* faultsOf(entry: EntryFields, names: Names, retired: Retired): Generator<Fault> {
  const { catalogue, cases } = names;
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
    if (!cases.has(entry.id.normalize())) yield ['id', `"${entry.id}" names no case or property`, gone];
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
    !cases.has(entry.case.normalize()) &&
    !retired.ids.includes(entry.case.normalize())
  ) {
    yield ['case', `"${entry.case}" names no case`, gone];
  }
}
