import type { Retired } from '../../../corpus/retired.ts';
import type { CheckIndex, CheckVersion, IndexEntry } from '../../plan/editions.ts';
import type { Description } from './describe.ts';

/** The check as the last edition before the index's own had it. */
function releasedOf({ edition, checks }: CheckIndex, id: string): CheckVersion | undefined {
  const entry = checks[id];
  if (!entry || entry.edition === edition) return entry?.released;
  return { edition: entry.edition, digest: entry.digest, full: entry.full, tags: entry.tags };
}

export function entryFor(
  index: CheckIndex,
  id: string,
  { digest, full: written, uses, tags: own }: Description,
): IndexEntry {
  const released = releasedOf(index, id);
  const tags = own && [...new Set([...own, ...(released?.tags ?? [])])].sort();
  if (released?.digest === digest) return { edition: released.edition, digest, full: released.full, uses, tags };
  const full =
    released?.full.digest === written.digest ? released.full : { edition: index.edition, digest: written.digest };
  return { edition: index.edition, digest, full, uses, tags, released };
}

/** A released check that is gone keeps a line, so that its id is not forgotten. */
export function updated(
  index: CheckIndex,
  today: ReadonlyMap<string, Description>,
  requirements: readonly string[],
): CheckIndex {
  const gone = Object.keys(index.checks).flatMap((id) => {
    const released = today.has(id) ? undefined : releasedOf(index, id);
    return released ? [[id, { ...released, uses: [] }] as const] : [];
  });
  const present = [...today].map(([id, description]) => [id, entryFor(index, id, description)] as const);
  const entries = [...gone, ...present].sort(([a], [b]) => (a < b ? -1 : 1));
  const added = requirements.toSorted().map((id) => [id, index.requirements[id] ?? index.edition]);
  return { edition: index.edition, checks: Object.fromEntries(entries), requirements: Object.fromEntries(added) };
}

/** The released names that are neither in today's checks, given with their tags, nor retired. */
export function droppedNames(
  index: CheckIndex,
  today: readonly { readonly id: string; readonly features?: readonly string[] }[],
  retired: Retired,
): Retired {
  const tagsById = new Map(today.map(({ id, features = [] }) => [id, features]));
  const ids = Object.keys(index.checks).filter((id) => releasedOf(index, id));
  const tags = ids.flatMap(
    (id) => releasedOf(index, id)?.tags?.filter((tag) => !tagsById.get(id)?.includes(tag)) ?? [],
  );
  return {
    ids: ids.filter((id) => !tagsById.has(id) && !retired.ids.includes(id)),
    tags: [...new Set(tags)].filter((tag) => !retired.tags.includes(tag)).sort(),
  };
}

/** Users' cases name these, so none can be retired. */
export function droppedRequirements({ edition, requirements }: CheckIndex, today: readonly string[]): string[] {
  return Object.entries(requirements).flatMap(([id, added]) => (added < edition && !today.includes(id) ? id : []));
}

/** A line for each check, so that a diff shows which have changed. */
export function indexText({ edition, checks, requirements }: CheckIndex): string {
  const block = (entries: object): string => {
    const lines = Object.entries(entries).map(([id, entry]) => `    ${JSON.stringify(id)}: ${JSON.stringify(entry)}`);
    return `{\n${lines.join(',\n')}\n  }`;
  };
  return `{\n  "edition": ${edition},\n  "checks": ${block(checks)},\n  "requirements": ${block(requirements)}\n}\n`;
}
