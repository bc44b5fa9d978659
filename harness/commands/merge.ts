import { join } from 'node:path';
import { mergeShards } from '../../reports/mergeShards.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { isHuntFolder, mergeHunts } from '../hunt/findingList.ts';
import { prepareOutput, readReport, writeOutput } from '../run/reportFolder.ts';
import { announce } from './announce.ts';
import { describeList, findingLines } from './hunt.ts';

export function merge(paths: readonly string[], flags: { readonly out: string; readonly verbose?: boolean }): void {
  const { out } = flags;
  if (paths.some(isHuntFolder)) {
    const list = mergeHunts(paths, out);
    const total = `${describeList(list)} in ${counted(paths.length, 'hunt')}.`;
    const lines = [...findingLines(list), total, `list  ${oneLine(join(out, 'findings.md'))}`];
    process.stdout.write(`${lines.join('\n')}\n`);
    process.exitCode = Number(list.findings.length + list.unconfirmed.length > 0);
    return;
  }
  const report = mergeShards(paths.map(readReport));
  prepareOutput(out);
  writeOutput(out, report);
  announce(report, flags);
}
