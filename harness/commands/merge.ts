import { join } from 'node:path';
import { mergeShards } from '../../reports/mergeShards.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { isHuntFolder, mergeHunts } from '../hunt/findingList.ts';
import { prepareOutput, readReport, writeOutput } from '../run/reportFolder.ts';
import { announce } from './announce.ts';
import { findingLines } from './hunt.ts';

export function merge(paths: readonly string[], flags: { readonly out: string; readonly verbose?: boolean }): void {
  const { out } = flags;
  if (paths.some(isHuntFolder)) {
    const findings = mergeHunts(paths, out);
    const total = `${counted(findings.length, 'distinct fault')} in ${counted(paths.length, 'hunt')}.`;
    const lines = [...findings.flatMap(findingLines), total, `list  ${oneLine(join(out, 'findings.md'))}`];
    process.stdout.write(`${lines.join('\n')}\n`);
    process.exitCode = Number(findings.length > 0);
    return;
  }
  const report = mergeShards(paths.map(readReport));
  prepareOutput(out);
  writeOutput(out, report);
  announce(report, flags);
}
