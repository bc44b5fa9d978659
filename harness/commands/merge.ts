import { mergeShards } from '../../reports/mergeShards.ts';
import { prepareOutput, readReport, writeOutput } from '../run/reportFolder.ts';
import { announce } from './announce.ts';

export function merge(paths: readonly string[], flags: { readonly out: string; readonly verbose?: boolean }): void {
  const report = mergeShards(paths.map(readReport));
  prepareOutput(flags.out);
  writeOutput(flags.out, report);
  announce(report, flags);
}
