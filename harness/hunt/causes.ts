/** What tells one distinct fault from another. */
export interface Cause {
  /** The kind of mismatch with its code, its exception or the start of its message. All wrong output is one family. */
  readonly family: string;
  /** The symptoms of that family that it has shown. */
  readonly symptoms: readonly string[];
  /** The features that all of its shrunk programs have. */
  readonly features: readonly string[];
  /** Those of them that make a program more likely to fail. */
  readonly needs: readonly string[];
}

/** What one program of the hunt had and showed. */
export interface Sample {
  readonly features: ReadonlySet<string>;
  readonly symptoms: readonly string[];
  /** Whether it could have shown a symptom: a warning can be missing only where one is expected. */
  readonly risks: (symptom: string) => boolean;
}

/** Whether a failing program is taken for one more instance of a cause, with no shrinking. */
export function explains({ symptoms, needs }: Cause, symptom: string, features: readonly string[]): boolean {
  return symptoms.includes(symptom) && includesAll(features, needs);
}

/** Whether two shrunk failures have one cause: one has all that the other needs, or they are mostly alike. */
export function isSameCause(a: Cause, b: Cause): boolean {
  if (a.family !== b.family) return false;
  const sharesSymptom = a.symptoms.some((symptom) => b.symptoms.includes(symptom));
  // To need nothing says that one observation is always wrong, and nothing of another.
  const accountsFor = (one: Cause, other: Cause): boolean =>
    (sharesSymptom || one.needs.length > 0) && includesAll(other.features, one.needs);
  const shared = common(a.features, b.features).length;
  const likeness = shared / (a.features.length + b.features.length - shared);
  return accountsFor(a, b) || accountsFor(b, a) || (sharesSymptom && likeness >= 0.6);
}

export function joined(a: Cause, b: Cause): Cause {
  const features = common(a.features, b.features);
  const needs = common([...new Set([...a.needs, ...b.needs])], features);
  return { family: a.family, symptoms: [...new Set([...a.symptoms, ...b.symptoms])].sort(), features, needs };
}

/** A feature is needed when it makes the odds of failing this many times as high. */
const leastLift = 1.4;

/** Picks, from the features of a shrunk program, those that set the failing samples apart from the rest. */
export function needsOf({ family, symptoms, features }: Omit<Cause, 'needs'>, samples: readonly Sample[]): string[] {
  // A compiler's own words for its failure tell one from another better than any feature of the program.
  if (/^crash .*(internal error|\bFS\d{4}\b)/i.test(family)) return [];
  const fails = (sample: Sample): boolean => sample.symptoms.some((symptom) => symptoms.includes(symptom));
  const odds = (among: readonly Sample[]): number => {
    const failing = among.filter(fails).length;
    // The 3 keeps a feature from counting merely because it singles out a few programs.
    return failing / (among.length - failing + 3);
  };
  const needs: string[] = [];
  let among = samples.filter((sample) => fails(sample) || symptoms.some(sample.risks));
  for (;;) {
    const narrower = features.map((feature) => {
      const having = among.filter((sample) => sample.features.has(feature));
      return { feature, having, odds: odds(having) };
    });
    const [best] = narrower.sort((a, b) => b.odds - a.odds);
    const isNearlyAll = among.filter(fails).length >= 0.9 * among.length;
    if (!best || isNearlyAll || best.odds <= leastLift * odds(among)) return needs.sort();
    needs.push(best.feature);
    among = best.having;
  }
}

function common(a: readonly string[], b: readonly string[]): string[] {
  return a.filter((each) => b.includes(each));
}

function includesAll(whole: readonly string[], part: readonly string[]): boolean {
  return part.every((each) => whole.includes(each));
}
