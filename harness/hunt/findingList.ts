import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';
import { cell, prose } from '../../reports/markdown.ts';
import { ensureWritable, replaceFile } from '../run/replaceFile.ts';
import { isSameCause, joined } from './causes.ts';
import { copyFinding, countOf, type Finding, freeFolder, readFindings, updateFinding } from './findingFolder.ts';

const listFile = 'findings.md';

export function isHuntFolder(path: string): boolean {
  return !existsSync(join(path, 'report.json')) && [listFile, 'findings'].some((name) => existsSync(join(path, name)));
}

/** Writes the list of all the findings in a folder, the most frequent first, and gives them. */
export function writeFindingList(out: string): Finding[] {
  const findings = readFindings(out).sort((a, b) => countOf(b) - countOf(a));
  const rows = findings.map((finding) => {
    const { folder, title, candidate, lines } = finding;
    const link = `[report](findings/${encodeURIComponent(basename(folder)).replaceAll(')', '%29')}/report.md)`;
    return `| ${[prose(title.replaceAll('|', '\\u007c'), 200), cell(candidate), countOf(finding), lines, link].join(' | ')} |`;
  });
  const table = ['| fault | candidate | programs | lines | |', '| --- | --- | --: | --: | --- |', ...rows];
  replaceFile(join(out, listFile), `# Findings\n\n${rows.length > 0 ? table.join('\n') : 'None.'}\n`);
  return findings;
}

/** Adds the findings of several hunts to `out`. Of those with one cause the smallest is copied, with all the counts. */
export function mergeHunts(paths: readonly string[], out: string): Finding[] {
  const strangers = paths.filter((path) => !isHuntFolder(path));
  if (strangers.length > 0) {
    const hint = 'merge takes either the folders of hunts or the reports of shards';
    throw new InputError(strangers.map((file) => ({ file, cause: 'this is not the folder of a hunt', hint })));
  }
  const incoming = paths.flatMap(readFindings).sort((a, b) => a.lines - b.lines);
  ensureWritable(out, [join(out, listFile)], '--out');
  const merged = readFindings(out);
  for (const finding of incoming) {
    const at = merged.findIndex(
      (each) => each.candidate === finding.candidate && isSameCause(each.cause, finding.cause),
    );
    const twin = merged[at];
    if (!twin) merged.push(copyFinding(finding, freeFolder(join(out, 'findings'), basename(finding.folder))));
    else
      merged[at] = { ...twin, cause: joined(twin.cause, finding.cause), counts: widest(twin.counts, finding.counts) };
  }
  merged.forEach(updateFinding);
  return writeFindingList(out);
}

/** Two hunts with one seed ran the same programs, so their counts do not add up. */
function widest(a: Finding['counts'], b: Finding['counts']): Finding['counts'] {
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((seed) => [seed, Math.max(a[seed] ?? 0, b[seed] ?? 0)]));
}
