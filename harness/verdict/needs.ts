import type { Program } from '../../corpus/case.ts';
import type { Claim } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { type Fault, namesIn } from './faults.ts';
import { symptomOf } from './symptom.ts';

/** What one generated program had and showed. */
export interface Sample {
  readonly features: ReadonlySet<string>;
  readonly symptoms: readonly string[];
  /** Whether it could have shown a symptom: a warning can be missing only where one is expected. */
  readonly risks: (symptom: string) => boolean;
}

/** A feature is needed when it makes the odds of failing this many times as high. */
const leastLift = 1.4;
/** With fewer failures than this, a few unlucky programs could pass for a bug that every program meets. */
const leastFailures = 5;

/**
 * Picks, from the features of a shrunk program, those that set the failing samples apart from the rest. It gives none
 * only where nearly every program fails, and all of them where the samples cannot tell.
 */
export function needsOf(
  features: readonly string[],
  symptoms: readonly string[],
  samples: readonly Sample[],
): string[] {
  const fails = (sample: Sample): boolean => sample.symptoms.some((symptom) => symptoms.includes(symptom));
  const odds = (among: readonly Sample[]): number => {
    const failing = among.filter(fails).length;
    // The 3 keeps a feature from counting merely because it singles out a few programs.
    return failing / (among.length - failing + 3);
  };
  const needs: string[] = [];
  let among = samples.filter((sample) => fails(sample) || symptoms.some(sample.risks));
  for (;;) {
    const failing = among.filter(fails).length;
    if (failing >= 0.9 * among.length && (needs.length > 0 || failing >= leastFailures)) return needs.sort();
    const narrower = features.map((feature) => {
      const having = among.filter((sample) => sample.features.has(feature));
      return { feature, having, odds: odds(having) };
    });
    const [best] = narrower.sort((a, b) => b.odds - a.odds);
    if (!best || best.odds <= leastLift * odds(among)) return (needs.length > 0 ? needs : [...features]).sort();
    needs.push(best.feature);
    among = best.having;
  }
}

export function sampleOf(
  program: Program & { readonly features: readonly string[] },
  claim: Claim,
  faults: readonly Fault[],
): Sample {
  const { markers, outcome } = expectationOf(program, claim);
  const printed = namesIn(outcome?.stdout ?? '').flatMap((name) => [name, `missing ${name}`, `extra ${name}`]);
  const chances = new Set([
    ...markers.map(({ severity, code }) =>
      symptomOf({ mismatch: { kind: 'missing-diagnostic', severity, code, line: 0 } }),
    ),
    ...printed.map((label) => symptomOf({ mismatch: { kind: 'stdout', expected: '', observed: '' }, label })),
  ]);
  return {
    features: new Set(program.features),
    symptoms: faults.map(symptomOf),
    risks: risksOf(chances, outcome !== undefined),
  };
}

/** A function of its own, so that a sample does not keep its program alive. */
function risksOf(chances: ReadonlySet<string>, runs: boolean): Sample['risks'] {
  return (symptom) =>
    /^(missing-diagnostic|stdout)/.test(symptom) ? chances.has(symptom) : runs || !/^ex/.test(symptom);
}
