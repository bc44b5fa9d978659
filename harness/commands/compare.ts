import { join } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';
import { renderComparison } from '../../reports/compareTerminal.ts';
import { renderComparisonPage } from '../../reports/page/comparePage.ts';
import { replaceFile } from '../run/replaceFile.ts';
import { readReport } from '../run/reportFolder.ts';

export function compare(paths: readonly string[], out: string | undefined): void {
  if (paths.length < 2) throw new InputError({ cause: 'compare needs at least two reports' });
  const reports = paths.map((path) => readReport(path).report);
  // Its own name, so that the page of a run in the same folder is not lost.
  if (out !== undefined) replaceFile(join(out, 'compare.html'), renderComparisonPage(reports));
  process.stdout.write(renderComparison(reports));
}
