import { mergeShards } from '../../reports/mergeShards.ts';
import { prepareOutput, readReport, writeOutput } from '../run/reportFolder.ts';
import { announce } from './announce.ts';

export function merge(paths: readonly string[], out: string): void {
  const report = mergeShards(paths.map(readReport));
  prepareOutput(out);
  writeOutput(out, report);
  announce(report, out);
}
