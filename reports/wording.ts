import { isWhole } from './gate.ts';
import { logSafe } from './printable.ts';
import type { Report, Result } from './report.ts';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Text that is safe in a log, of at most `limit` characters. */
export function clipped(text: string, limit: number): string {
  const safe = logSafe(text.slice(0, limit + 1));
  return safe.length > limit ? `${safe.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…` : safe;
}

/** A line break becomes a space. Other spaces stay, since they may be all that differs between two outputs. */
export function oneLine(text: string, limit = 300): string {
  return clipped(
    text
      .split(/[\r\n]/)
      .flatMap((line) => line.trim() || [])
      .join(' '),
    limit,
  );
}

/** The lines of a table, its first column set left and the others right. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  return rows.map((cells) =>
    cells.map((cell, at) => (at > 0 ? cell.padStart(width(at)) : cell.padEnd(width(at)))).join('  '),
  );
}

export function describeCandidate({ candidate }: Report): string {
  return `${oneLine(candidate.name, 80)} ${oneLine(candidate.version, 120)}`;
}

export function describeSuite({ suite }: Report): string {
  return `fsconform ${oneLine(suite.version, 40)} edition ${suite.edition ?? 1} (${oneLine(suite.digest, 80)})`;
}

export function describeClaim({ claim, selection }: Report): string {
  const language = oneLine([`F# ${claim.language}`, ...claim.proposals.toSorted()].join(' + '));
  return `${language}, ${selection.profile ?? 'full'} profile`;
}

/** Why the report does not speak for the whole suite, if it does not. */
export function describeExtent(report: Report): string | undefined {
  if (report.shard) return `shard ${report.shard.index} of ${report.shard.count}`;
  return isWhole(report) ? undefined : 'partial run';
}

export function describeGate({ gate }: Report): string {
  return gate === 'incomplete' ? 'no verdict' : `gate ${gate}`;
}

/** Why the run did not judge all that it was asked to, if it did not. */
export function describeShortfall({ gate, stopped }: Report): string | undefined {
  if (stopped) return `The run stopped early: ${stopped.message}`;
  return gate === 'incomplete' ? 'Nothing was judged.' : undefined;
}

export function describeSkip({ kind, skipped, runs, leftOut }: Result): string | undefined {
  if (!skipped) return leftOut && runs === 0 ? 'Each of its programs uses a feature that --without names.' : undefined;
  const what = (count: number): string => (kind === 'case' ? 'this program' : counted(count, 'program'));
  const parts = [
    skipped.runtime > 0 && `could check but not run ${what(skipped.runtime)}`,
    skipped.whole > 0 && `could not take ${what(skipped.whole)}`,
  ];
  return `The candidate ${parts.filter(Boolean).join(', and ')}.`;
}

export function describeStale({ stale = [] }: Result): string[] {
  return stale.map((entry) => `Baseline entry ${entry} records a failure that did not occur: remove or update it.`);
}

export function describeKnown({ kind, known = [] }: Result): string[] {
  return known.map(
    ({ reason, programs }) => `Known${kind === 'property' ? ` in ${counted(programs, 'program')}` : ''}: ${reason}`,
  );
}

/** Why a result counts for less than its status suggests. */
export function describeAllowances({ waivers = [], deferred, edition, diagnostics }: Result): string[] {
  return [
    ...(deferred
      ? [`It is of edition ${edition}, which the baseline has not taken on, so it does not fail the gate.`]
      : []),
    ...(diagnostics?.missing
      ? [`Not reported: ${diagnostics.missing} of ${counted(diagnostics.expected, 'expected diagnostic')}.`]
      : []),
    ...waivers.map((reason) => `Waived for conformance, as a bug of the reference compiler: ${reason}`),
  ];
}

export function describeShrinking({ counterexample, failed = 1, runs = 1 }: Result): string | undefined {
  if (!counterexample) return undefined;
  const { program, shrinks } = counterexample;
  return `${failed} of ${counted(runs, 'program')} failed. This is program ${program}, shrunk in ${counted(shrinks, 'step')}.`;
}
