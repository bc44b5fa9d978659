const condition = /^(>=|<|!)\s*(\d+(?:\.\d+)*)$/;

const partsOf = (range: string): (RegExpExecArray | null)[] =>
  range.split(',').map((part) => condition.exec(part.trim()));

/** Conditions joined by commas, each `>=V`, `<V` or `!V`. */
export function isVersionRange(range: string): boolean {
  return !partsOf(range).includes(null);
}

/** Takes the first dotted number in a candidate's version, to as many places as each condition has. */
export function isWithin(version: string, range: string): boolean {
  const own = (/\d+(?:\.\d+)+/.exec(version) ?? /\d+/.exec(version))?.[0].split('.').map(Number);
  return partsOf(range).every((part) => {
    if (!own || !part) return false;
    const gaps = String(part[2])
      .split('.')
      .map((place, at) => (own[at] ?? 0) - Number(place));
    const gap = gaps.find((each) => each !== 0) ?? 0;
    return part[1] === '!' ? gap !== 0 : gap >= 0 === (part[1] === '>=');
  });
}
