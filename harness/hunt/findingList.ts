import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';
import { cell, prose } from '../../reports/markdown.ts';
import { ensureWritable, replaceFile } from '../run/replaceFile.ts';
import { isSameCause, joined } from './causes.ts';
import {
  copyFinding,
  countOf,
  type Finding,
  freeFolder,
  readFindings,
  type Shelf,
  updateFinding,
} from './findingFolder.ts';

const listFile = 'findings.md';

export function isHuntFolder(path: string): boolean {
  return (
    !existsSync(join(path, 'report.json')) &&
    [listFile, 'findings', 'unconfirmed'].some((name) => existsSync(join(path, name)))
  );
}

export type FindingList = Readonly<Record<Shelf, readonly Finding[]>>;

/** Writes the list of all the findings in a folder, the most frequent first, and gives them. */
export function writeFindingList(out: string): FindingList {
  const sorted = (shelf: Shelf): Finding[] => readFindings(out, shelf).sort((a, b) => countOf(b) - countOf(a));
  const list = { findings: sorted('findings'), unconfirmed: sorted('unconfirmed') };
  const table = (shelf: Shelf): string =>
    ['| fault | candidate | programs | lines | |', '| --- | --- | --: | --: | --- |']
      .concat(list[shelf].map((finding) => rowOf(finding, shelf)))
      .join('\n');
  const hasUnconfirmed = list.unconfirmed.length > 0;
  const blocks = [
    '# Findings',
    ...(list.findings.length > 0 ? [table('findings')] : hasUnconfirmed ? [] : ['None.']),
    ...(hasUnconfirmed
      ? ['## Unconfirmed', 'These failed, but were not seen again in a fresh process.', table('unconfirmed')]
      : []),
  ];
  replaceFile(join(out, listFile), `${blocks.join('\n\n')}\n`);
  return list;
}

function rowOf(finding: Finding, shelf: Shelf): string {
  const { folder, title, candidate, lines } = finding;
  const link = `[report](${shelf}/${encodeURIComponent(basename(folder)).replaceAll(')', '%29')}/report.md)`;
  return `| ${[prose(title.replaceAll('|', '\\u007c'), 200), cell(candidate), countOf(finding), lines, link].join(' | ')} |`;
}

/** Adds the findings of several hunts to `out`. Of those with one cause the smallest is copied, with all the counts. */
export function mergeHunts(paths: readonly string[], out: string): FindingList {
  const strangers = paths.filter((path) => !isHuntFolder(path));
  if (strangers.length > 0) {
    const hint = 'merge takes either the folders of hunts or the reports of shards';
    throw new InputError(strangers.map((file) => ({ file, cause: 'this is not the folder of a hunt', hint })));
  }
  const incoming = (shelf: Shelf): Finding[] =>
    paths.flatMap((path) => readFindings(path, shelf)).sort((a, b) => a.lines - b.lines);
  const [findings, unconfirmed] = [incoming('findings'), incoming('unconfirmed')];
  ensureWritable(out, [join(out, listFile)], '--out');
  mergeInto(out, 'findings', findings);
  mergeInto(out, 'unconfirmed', unconfirmed);
  return writeFindingList(out);
}

function mergeInto(out: string, shelf: Shelf, incoming: readonly Finding[]): void {
  const merged = readFindings(out, shelf);
  // With no confirmed program to go by, the failures of one family cannot be told apart.
  const isTwin = (a: Finding, b: Finding): boolean =>
    shelf === 'findings' ? isSameCause(a.cause, b.cause) : a.cause.family === b.cause.family;
  for (const finding of incoming) {
    const at = merged.findIndex((each) => each.candidate === finding.candidate && isTwin(each, finding));
    const twin = merged[at];
    if (!twin) merged.push(copyFinding(finding, freeFolder(join(out, shelf), basename(finding.folder))));
    else
      merged[at] = { ...twin, cause: joined(twin.cause, finding.cause), counts: widest(twin.counts, finding.counts) };
  }
  merged.forEach(updateFinding);
}

/** Two hunts with one seed ran the same programs, so their counts do not add up. */
function widest(a: Finding['counts'], b: Finding['counts']): Finding['counts'] {
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((seed) => [seed, Math.max(a[seed] ?? 0, b[seed] ?? 0)]));
}
