import type { Mismatch } from '../../reports/mismatch.ts';
import type { Fault } from './faults.ts';
import { nameOfLabel } from './labels.ts';

/** The words of a message before the first that may come from the program. */
export function stemOf(message = ''): string {
  return /^(?:FS\d{4}|[^\d'"`(\n/\\]){0,100}/.exec(message)?.[0].trim() ?? '';
}

/** The words of a mismatch that nothing else tells from another of its kind. */
export function tellingWords(mismatch: Mismatch): string | undefined {
  const isWords = mismatch.kind === 'unexpected-diagnostic' ? !mismatch.code : /^(crash|refused)$/.test(mismatch.kind);
  return (isWords && 'message' in mismatch && stemOf(mismatch.message)) || undefined;
}

/** What stays of a mismatch from program to program: its kind, with its code, its exception or its words. */
export function familyOf({ mismatch }: Fault): string {
  const diagnostic = 'line' in mismatch && [mismatch.severity, mismatch.code];
  const exception = mismatch.kind === 'exception' && [mismatch.expected, mismatch.observed, stemOf(mismatch.message)];
  return [mismatch.kind, diagnostic, exception, tellingWords(mismatch)].flat().filter(Boolean).join(' ');
}

/** Its family, and for wrong output the name in its label. Shrinking keeps it, and a hunt sorts by it. */
export function symptomOf(fault: Fault): string {
  return fault.mismatch.kind === 'stdout' ? `stdout ${nameOfLabel(fault.label)}` : familyOf(fault);
}
