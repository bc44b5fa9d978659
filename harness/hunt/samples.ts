import type { Program } from '../../corpus/case.ts';
import type { Claim } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import type { Verdict } from '../verdict/applyBaseline.ts';
import { type Fault, namesIn } from '../verdict/faults.ts';
import { nameOfLabel } from '../verdict/labels.ts';
import { symptomOf } from '../verdict/symptom.ts';
import type { Sample } from './causes.ts';

/** One fault for each symptom, less those that only follow from another. */
export function leadingFaults(faults: readonly Fault[], all: readonly Fault[] = faults): Fault[] {
  // After a false error a compiler may say anything, or nothing.
  const error = all.find(({ mismatch }) => mismatch.kind === 'unexpected-diagnostic' && mismatch.severity === 'error');
  const leading = faults.filter((fault) => (error ? fault === error : nameOfLabel(fault.label) !== 'unfinished'));
  return [...new Map(leading.map((fault) => [symptomOf(fault), fault])).values()];
}

export function sampleOf(program: Program, claim: Claim, { features, faults }: Verdict): Sample {
  const { markers, outcome } = expectationOf(program, claim);
  const printed = namesIn(outcome?.stdout ?? '').flatMap((name) => [name, `missing ${name}`, `extra ${name}`]);
  const chances = new Set([
    ...markers.map(({ severity, code }) =>
      symptomOf({ mismatch: { kind: 'missing-diagnostic', severity, code, line: 0 } }),
    ),
    ...printed.map((label) => symptomOf({ mismatch: { kind: 'stdout', expected: '', observed: '' }, label })),
  ]);
  return {
    features: new Set(features),
    symptoms: faults.map(symptomOf),
    risks: risksOf(chances, outcome !== undefined),
  };
}

/** A function of its own, so that a sample does not keep its program alive. */
function risksOf(chances: ReadonlySet<string>, runs: boolean): Sample['risks'] {
  return (symptom) =>
    /^(missing-diagnostic|stdout)/.test(symptom) ? chances.has(symptom) : runs || !/^ex/.test(symptom);
}
