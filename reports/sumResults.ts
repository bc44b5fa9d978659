import type { Result } from './report.ts';

/** What some of a check's programs showed: one program, or a shard's share. */
export type Part = Omit<Result, 'status'>;

/** Sums the parts of each check, in order of id. A run and a merge both end here, which is why they agree. */
export function sumResults(parts: readonly Part[]): Result[] {
  const byId = new Map<string, Part[]>();
  for (const part of parts) {
    if (!byId.has(part.id)) byId.set(part.id, []);
    byId.get(part.id)?.push(part);
  }
  return [...byId.keys()].sort().map((id) => sum(byId.get(id) as Part[]));
}

function sum(parts: readonly Part[]): Result {
  const total = (count: (part: Part) => number | undefined): number =>
    parts.reduce((sum, part) => sum + (count(part) ?? 0), 0);
  const rank = ({ counterexample }: Part): number => counterexample?.program ?? Infinity;
  const first = parts.reduce((best, part) => (rank(part) < rank(best) ? part : best));
  const {
    id,
    kind,
    title,
    requirement,
    level,
    edition,
    links,
    mismatches,
    source,
    library,
    files,
    flags,
    counterexample,
  } = first;

  const known = new Map<number, { entry: number; reason: string; programs: number }>();
  for (const each of parts.flatMap((part) => part.known ?? [])) {
    known.set(each.entry, { ...each, programs: each.programs + (known.get(each.entry)?.programs ?? 0) });
  }
  const stale = [...new Set(parts.flatMap((part) => part.stale ?? []))].sort((a, b) => a - b);
  const skipped = { runtime: total((part) => part.skipped?.runtime), whole: total((part) => part.skipped?.whole) };
  const isSkipped = skipped.runtime + skipped.whole > 0;

  const runs = total((part) => part.runs);
  const leftOut = sumCounts(parts.map((part) => part.leftOut));
  const hasLeftOut = Object.keys(leftOut).length > 0;
  const faulty = parts.filter((part) => kind === 'case' || part.failed || part.known?.length);
  const isWaived = faulty.length > 0 && faulty.every((part) => part.waived);

  let status: Result['status'] = isSkipped || (hasLeftOut && runs === 0) ? 'skip' : 'pass';
  if (known.size > 0) status = 'known';
  if (stale.length > 0) status = mismatches.length > 0 ? 'fail' : 'fixed';
  if (mismatches.some((mismatch) => !mismatch.known)) status = 'fail';
  const fails = status === 'fail' || status === 'fixed';

  return {
    ...{ id, kind, title, requirement, level, edition, links, status, mismatches, source, library, files, flags },
    waived: isWaived || undefined,
    waivers: isWaived ? [...new Set(faulty.flatMap((part) => part.waivers ?? []))].sort() : undefined,
    deferred: (fails && parts.some((part) => part.deferred)) || undefined,
    diagnostics: parts.some((part) => part.diagnostics)
      ? { expected: total((part) => part.diagnostics?.expected), missing: total((part) => part.diagnostics?.missing) }
      : undefined,
    replay: fails ? parts.find((part) => part.replay)?.replay : undefined,
    known: known.size > 0 ? [...known.values()].sort((a, b) => a.entry - b.entry) : undefined,
    stale: stale.length > 0 ? stale : undefined,
    skipped: isSkipped ? skipped : undefined,
    unnumbered: total((part) => part.unnumbered) || undefined,
    ...(kind === 'property' && {
      leftOut: hasLeftOut ? leftOut : undefined,
      runs,
      failed: total((part) => part.failed),
      features: sumCounts(parts.map((part) => part.features)),
      counterexample,
    }),
  };
}

export function sumCounts(tables: readonly (Record<string, number> | undefined)[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const table of tables) {
    for (const [name, count] of Object.entries(table ?? {})) counts.set(name, count + (counts.get(name) ?? 0));
  }
  return Object.fromEntries([...counts].sort(([a], [b]) => (a < b ? -1 : 1)));
}
