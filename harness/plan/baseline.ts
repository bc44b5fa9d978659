import { existsSync } from 'node:fs';
import { Document } from 'yaml';
import type { Case, Program } from '../../corpus/case.ts';
import { checkNames } from '../../corpus/checkNames.ts';
import { applies, holds, parseConditions } from '../../corpus/claim.ts';
import { InputError, type Problem } from '../../corpus/inputError.ts';
import { loadRetired, type Retired } from '../../corpus/retired.ts';
import { readYamlFile, validate, type YamlFile } from '../../corpus/yamlFile.ts';
import type { Property } from '../../generators/property.ts';
import type { Build } from '../adapters/choose.ts';
import { baselineSchema, type EntryFields } from './baselineSchema.ts';
import { checkIndex, currentEdition, editionOf } from './editions.ts';
import { entryProblems, everyProperty, type Names, namedBy } from './entryProblems.ts';
import type { Settings } from './options.ts';
import { portableProgram } from './portable.ts';
import { isWithin } from './versionRange.ts';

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
  readonly edition?: number;
  /** Those that hold under the claim. */
  readonly entries: readonly Entry[];
}

interface Contents {
  readonly edition?: number;
  readonly known: readonly EntryFields[];
}

export function loadBaseline(
  file: string,
  names: Names,
  settings: Settings & Build,
  retired: Retired = loadRetired(),
): Baseline {
  const fresh = { file, document: new Document({ format: 1, known: [] }), entries: [] };
  if (!existsSync(file)) {
    if (settings.updateBaseline) return fresh;
    throw new InputError({ file, cause: 'there is no such baseline', hint: 'add --update-baseline to write it' });
  }
  const yaml = readYamlFile(file);
  if (yaml.data === null && settings.updateBaseline) {
    fresh.document.commentBefore = yaml.document.commentBefore ?? yaml.document.comment;
    return fresh;
  }
  const problems: Problem[] = [...yaml.problems];
  const contents = contentsOf(yaml, problems);
  contents.known.forEach((entry, index) => {
    const path = ['known', index];
    for (const [key, cause, hint] of entryProblems(entry, names, retired))
      problems.push(yaml.problemAt([...path, key], cause, hint));
    if (entry.example) problems.push(...checkNames(entry.example, names.catalogue, yaml, [...path, 'example']));
  });
  if (problems.length > 0) throw new InputError(problems);
  return { file, document: yaml.document, edition: contents.edition, entries: entriesUnder(contents, names, settings) };
}

export function contentsOf(yaml: YamlFile, problems: Problem[]): Contents {
  const data = yaml.data as { edition?: unknown; known?: unknown } | null;
  // This comes first: a later edition may have keys and ids that this one does not know.
  if (typeof data?.edition === 'number' && data.edition > currentEdition) {
    const cause = `this baseline is of edition ${data.edition}, and this fsconform is edition ${currentEdition}`;
    throw new InputError(yaml.problemAt(['edition'], cause, 'upgrade fsconform'));
  }
  // Deleting the last entry by hand leaves `known:` with no value.
  if (data?.known === null) data.known = [];
  return validate(yaml, baselineSchema, [], problems) ?? { known: [] };
}

export function entriesUnder(
  { edition = Infinity, known }: Contents,
  names: Names,
  settings: Settings & Build,
): Entry[] {
  const { claim, optimize, debug, profile = 'full' } = settings;
  return known.flatMap((entry, index): Entry[] => {
    if (!canOccur(entry, names)) return [];
    if (entry.when !== undefined && !holds(parseConditions(entry.when) ?? [], claim)) return [];
    if (entry.optimize === (optimize ? 'off' : 'on') || entry.debug === (debug ? 'off' : 'on')) return [];
    if (![entry.profile ?? profile].flat().includes(profile)) return [];
    const pinned = names.caseOf(entry.case?.normalize() ?? '');
    // A case that has changed since the entry was written need not show its fault.
    const isOutdated =
      pinned && pinned.id in checkIndex.checks && !settings.updateBaseline && editionOf(pinned.id, profile) > edition;
    const pin = pinned && applies(pinned, claim) && !isOutdated ? pinOf(pinned, names, settings) : entry.example;
    const ids = entry.id === everyProperty ? namedBy(entry, names).map(({ id }) => id) : [entry.id.normalize()];
    return ids.map((id) => ({ ...entry, id, position: index + 1, pin }));
  });
}

/** False for an entry that names a retired check or tag. It stays in its file, and has no effect. */
function canOccur(entry: EntryFields, names: Names): boolean {
  const hasTags = ({ features }: Property): boolean => entry.features?.every((tag) => features.includes(tag)) ?? true;
  return names.caseOf(entry.id.normalize()) !== undefined || namedBy(entry, names).some(hasTags);
}

/** A back end that cannot run the case as it is written would not show the fault, and seem to have fixed it. */
function pinOf(pinned: Case, { catalogue }: Names, { profile, claim }: Settings): Program | undefined {
  if (profile !== 'portable') return pinned;
  const requirement = catalogue.requirements.find(({ id }) => id === pinned.requirement);
  return requirement?.portable === false ? undefined : portableProgram(pinned, claim);
}

/** The entries that hold for a candidate, whose version is known only once it has started. */
export function entriesFor(baseline: Pick<Baseline, 'entries'> | undefined, version: string): Entry[] {
  return baseline?.entries.filter(({ versions }) => versions === undefined || isWithin(version, versions)) ?? [];
}
