/** An exact number in lowest terms, with a positive denominator: an exponent, or the value of any primitive. */
export interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

export function fraction(top: bigint | number, bottom: bigint | number = 1n): Fraction {
  const common = gcd(BigInt(top), BigInt(bottom)) * (bottom < 0 ? -1n : 1n);
  return { top: BigInt(top) / common, bottom: BigInt(bottom) / common };
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? magnitude(a) : gcd(b, a % b);
}

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
export const negated = (a: Fraction): Fraction => fraction(-a.top, a.bottom);
export const plus = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const minus = (a: Fraction, b: Fraction): Fraction => plus(a, negated(b));
export const times = (a: Fraction, b: Fraction): Fraction => fraction(a.top * b.top, a.bottom * b.bottom);
export const over = (a: Fraction, b: Fraction): Fraction => fraction(a.top * b.bottom, a.bottom * b.top);
export const truncated = (a: Fraction): Fraction => fraction(a.top / a.bottom);

/** -1, 0 or 1, as `a` is below, at or above `b`. */
export function order(a: Fraction, b: Fraction): number {
  return Math.sign(Number(minus(a, b).top));
}

/** Exact for the value of a float. */
export const toDouble = (a: Fraction): number => Number(a.top) / Number(a.bottom);

export function fromDouble(x: number): Fraction {
  return Number.isInteger(x) ? fraction(x) : over(fromDouble(x * 2), fraction(2));
}

/** The nearest number of so many significant bits, a tie going to the even one, as IEEE 754 rounds. */
export function rounded(a: Fraction, bits: number): Fraction {
  const length = (n: bigint): number => magnitude(n).toString(2).length;
  const twoTo = (n: number): Fraction => (n < 0 ? fraction(1, 2n ** BigInt(-n)) : fraction(2n ** BigInt(n)));
  const estimate = twoTo(length(a.top) - length(a.bottom) - bits);
  const step = length(truncated(over(a, estimate)).top) > bits ? times(estimate, fraction(2)) : estimate;
  const { top, bottom } = over(a, step);
  const [whole, twiceRest] = [magnitude(top) / bottom, 2n * (magnitude(top) % bottom)];
  const up = twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n);
  return times(fraction((up ? whole + 1n : whole) * (top < 0n ? -1n : 1n)), step);
}
