import type { Fault } from '../verdict/faults.ts';
import { nameOfLabel } from '../verdict/labels.ts';
import { symptomOf } from '../verdict/symptom.ts';

/** One fault for each symptom, less those that only follow from another. */
export function leadingFaults(faults: readonly Fault[], all: readonly Fault[] = faults): Fault[] {
  // After a false error a compiler may say anything, or nothing.
  const error = all.find(({ mismatch }) => mismatch.kind === 'unexpected-diagnostic' && mismatch.severity === 'error');
  const leading = faults.filter((fault) => (error ? fault === error : nameOfLabel(fault.label) !== 'unfinished'));
  return [...new Map(leading.map((fault) => [symptomOf(fault), fault])).values()];
}
