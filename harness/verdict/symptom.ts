import { gistOf, masked } from '../../reports/gist.ts';
import type { Fault } from './faults.ts';
import { nameOfLabel } from './labels.ts';

/** What stays of a mismatch from program to program: its kind, with its code, its exception or its words. */
export function familyOf({ mismatch }: Fault): string {
  const diagnostic = 'line' in mismatch && [mismatch.severity, mismatch.code];
  const exception = mismatch.kind === 'exception' && [mismatch.expected, mismatch.observed, masked(mismatch.message)];
  return [mismatch.kind, diagnostic, exception, gistOf(mismatch)].flat().filter(Boolean).join(' ');
}

/** Its family, and for wrong output the name in its label. Shrinking keeps it, and a hunt sorts by it. */
export function symptomOf(fault: Fault): string {
  return fault.mismatch.kind === 'stdout' ? `stdout ${nameOfLabel(fault.label)}` : familyOf(fault);
}
