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
  // A compiler's own words for its failure say much, but not all: two bugs may each leave a value undefined.
  const isRelated = common(a.needs, b.features).length > 0 && common(b.needs, a.features).length > 0;
  const isAlike = likeness >= 0.6 || (a.family.startsWith('crash') && isRelated);
  return accountsFor(a, b) || accountsFor(b, a) || (sharesSymptom && isAlike);
}

export function joined(a: Cause, b: Cause): Cause {
  const features = common(a.features, b.features);
  const needs = common([...new Set([...a.needs, ...b.needs])], features);
  return { family: a.family, symptoms: [...new Set([...a.symptoms, ...b.symptoms])].sort(), features, needs };
}

function common(a: readonly string[], b: readonly string[]): string[] {
  return a.filter((each) => b.includes(each));
}

function includesAll(whole: readonly string[], part: readonly string[]): boolean {
  return part.every((each) => whole.includes(each));
}
