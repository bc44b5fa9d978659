import { failsGate } from './gate.ts';
import { detailsOf } from './listing.ts';
import type { Report } from './report.ts';
import { clipped, counted, describeShortfall, oneLine } from './wording.ts';

// GitHub shows ten errors for a step and drops the rest without a word.
const shown = 10;
const messageLimit = 4000;

/** GitHub workflow commands, one a line, for what keeps the gate from passing. Empty when it passed. */
export function renderAnnotations(report: Report): string {
  const shortfall = describeShortfall(report);
  const errors = [
    ...(shortfall ? [error('fsconform did not finish', shortfall)] : []),
    ...report.results.filter(failsGate).map((result) => error(`${result.status}: ${result.id}`, detailsOf(result))),
  ];
  if (errors.length <= shown) return errors.join('');
  const rest = `${counted(errors.length - shown + 1, 'more check')} fail the gate. The report lists them all.`;
  return [...errors.slice(0, shown - 1), error('fsconform', rest)].join('');
}

function error(title: string, message: string): string {
  const property = oneLine(title, 250).replace(/[%:,]/g, encodeURIComponent);
  return `::error title=${property}::${clipped(message, messageLimit).replace(/[%\n]/g, encodeURIComponent)}\n`;
}
