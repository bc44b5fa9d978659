import { filesOf } from '../corpus/project.ts';
import { describeMismatch, type Mismatch } from './mismatch.ts';
import type { Result } from './report.ts';
import { describeAllowances, describeKnown, describeShrinking, describeSkip, describeStale } from './wording.ts';

export interface ListedLine {
  readonly number: number;
  readonly text: string;
  readonly mismatches: readonly Mismatch[];
}

export interface ListedFile {
  /** Such as `Shapes.fs (library)`. The only file of a program has none. */
  readonly heading?: string;
  readonly lines: readonly ListedLine[];
}

export interface Listing {
  readonly files: readonly ListedFile[];
  readonly flags: readonly string[];
  /** Those that are about no line of the program, such as its output. */
  readonly elsewhere: readonly Mismatch[];
}

/** The program of a result, with each mismatch on its line. */
export function listingOf({ counterexample, mismatches, ...result }: Result): Listing {
  const { source, library, files: earlier, flags = [] } = counterexample ?? result;
  const files = (source === undefined ? [] : filesOf({ source, library, files: earlier })).map(
    ({ name, source }, at) => ({
      heading: name && `${name}${at < (library?.length ?? 0) ? ' (library)' : ''}`,
      lines: source
        .trimEnd()
        .split('\n')
        .map((text, index) => ({
          number: index + 1,
          text,
          mismatches: mismatches.filter((each) => 'line' in each && each.file === name && each.line === index + 1),
        })),
    }),
  );
  const placed = new Set(files.flatMap(({ lines }) => lines.flatMap((line) => line.mismatches)));
  return { files, flags, elsewhere: mismatches.filter((mismatch) => !placed.has(mismatch)) };
}

/** A mismatch for a place where no listing shows its line. */
export function describeWithLine(mismatch: Mismatch): string {
  if (!('line' in mismatch)) return describeMismatch(mismatch);
  const line = mismatch.line > 0 ? `line ${mismatch.line}` : 'with no place';
  return `${mismatch.file === undefined ? '' : `${mismatch.file}, `}${line}: ${describeMismatch(mismatch)}`;
}

/** The one thing to say of a result that did not simply pass. Escape it where it is written. */
export function headlineOf(result: Result): string {
  const unexcused = result.mismatches.find(({ known }) => !known);
  if (unexcused && result.status === 'fail') return describeWithLine(unexcused);
  const notes = [
    ...describeStale(result),
    describeKnown(result).join(' '),
    describeSkip(result),
    ...describeAllowances(result),
  ];
  return notes.find(Boolean) ?? result.status;
}

/** All that a result says, as plain text. The listing is last, as the part to lose to a limit. Escape it too. */
export function detailsOf(result: Result): string {
  const { files, flags, elsewhere } = listingOf(result);
  const excused = ({ known }: Mismatch): string => (known ? ' (known)' : '');
  const notes = [
    result.title,
    result.requirement && `${result.level} · ${result.requirement}`,
    describeShrinking(result),
    flags.length > 0 && `Flags: ${flags.join(' ')}`,
    ...result.mismatches.map((mismatch) => describeWithLine(mismatch) + excused(mismatch)),
    ...describeStale(result),
    ...describeKnown(result),
    ...describeAllowances(result),
    describeSkip(result),
    ...(result.links ?? []).map((link) => `See ${link}`),
    result.replay && `Replay: ${result.replay}`,
  ];
  const listing = files.flatMap(({ heading, lines }) => [
    ...(heading ? [heading] : []),
    ...lines.flatMap(({ number, text, mismatches }) => [
      `${String(number).padStart(3)} │ ${text}`,
      ...mismatches.map((mismatch) => `    │ ^ ${describeMismatch(mismatch)}`),
    ]),
  ]);
  const stderr = elsewhere.flatMap((mismatch) => ('stderr' in mismatch && mismatch.stderr) || []);
  return [notes.filter(Boolean).join('\n'), ...stderr, listing.join('\n')].filter(Boolean).join('\n\n');
}
