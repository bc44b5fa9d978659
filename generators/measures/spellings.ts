import fc from 'fast-check';
import { type Fraction, fraction, over } from '../language/fraction.ts';
import { baseUnits, type Unit } from './model.ts';
import {
  dimensionless,
  type NormalForm,
  normalForm,
  plainSpelling,
  power,
  product,
  quotient,
  same,
  withExponents,
} from './normalForm.ts';

/** Never zero. */
export const exponents: fc.Arbitrary<Fraction> = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(1, 1, 1, -1, -1, 2, -2, 3).map((top) => fraction(top)) },
  {
    weight: 1,
    arbitrary: fc
      .tuple(fc.constantFrom(1, -1, 2, 3, -5), fc.constantFrom(2, 2, 3, 4))
      .map(([top, bottom]) => fraction(top, bottom)),
  },
);

const factors = (minLength: number, maxLength: number): fc.Arbitrary<NormalForm> =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...baseUnits), exponents), {
      minLength,
      maxLength,
      selector: ([name]) => name,
    })
    .map((pairs) => withExponents((name) => new Map(pairs).get(name) ?? fraction(0)));

export const normalForms: fc.Arbitrary<NormalForm> = fc.oneof(
  { weight: 9, arbitrary: factors(1, 3) },
  fc.constant(dimensionless),
);

/** One power of one base unit: the least by which two units can differ. */
export const slips: fc.Arbitrary<NormalForm> = factors(1, 1);

/** A spelling of the unit, with operators nested at most so deep. */
export function spellings(form: NormalForm, depth: number): fc.Arbitrary<Unit> {
  const plain = fc
    .shuffledSubarray([...baseUnits], { minLength: baseUnits.length })
    .map((names) => plainSpelling(form, names));
  if (depth === 0) return plain;
  const below = (part: NormalForm): fc.Arbitrary<Unit> => spellings(part, depth - 1);
  const kinds = fc.constantFrom(
    'plain',
    'product',
    'juxtaposition',
    'quotient',
    'quotient',
    'reciprocal',
    'power',
    'brackets',
    'abbreviation',
  );
  return fc.tuple(kinds, normalForms, exponents).chain(([kind, part, exponent]): fc.Arbitrary<Unit> => {
    switch (kind) {
      case 'plain':
        return plain;
      case 'product':
      case 'juxtaposition':
        return fc.record({ kind: fc.constant(kind), left: below(quotient(form, part)), right: below(part) });
      case 'quotient':
        return fc.record({ kind: fc.constant(kind), left: below(product(form, part)), right: below(part) });
      case 'reciprocal':
        return below(quotient(dimensionless, form)).map((of) => ({ kind, of }));
      case 'power':
        if (same(form, dimensionless)) return below(part).map((of) => ({ kind, of, exponent: fraction(0) }));
        return below(power(form, over(fraction(1), exponent))).map((of) => ({ kind, of, exponent }));
      default:
        return below(form).map((of) => ({ kind, of }));
    }
  });
}

/** What a compiler might take the spelling for, were it wrong about one operator or one level of precedence. */
function misreadings(unit: Unit): Unit[] {
  if (unit.kind === 'one' || unit.kind === 'base') return [];
  if ('of' in unit) {
    const inside = misreadings(unit.of).map((of) => ({ ...unit, of }));
    if (unit.kind !== 'power') return [unit.of, ...inside];
    const { top, bottom } = unit.exponent;
    return [
      ...[fraction(-top, bottom), fraction(top), fraction(top / bottom)].map((exponent) => ({ ...unit, exponent })),
      ...inside,
    ];
  }
  const { left, right } = unit;
  return [
    { ...unit, kind: unit.kind === 'quotient' ? 'product' : 'quotient' },
    ...('left' in left ? [{ ...left, right: { ...unit, left: left.right } }] : []),
    ...('left' in right ? [{ ...right, left: { ...unit, right: right.left } }] : []),
    ...misreadings(left).map((left) => ({ ...unit, left })),
    ...misreadings(right).map((right) => ({ ...unit, right })),
  ];
}

/** Units close to the one spelled. A few are equal to it after all, which is for the oracle to say. */
export function nearMisses(unit: Unit): fc.Arbitrary<NormalForm> {
  const slipped = slips.map((slip) => product(normalForm(unit), slip));
  const misread = misreadings(unit);
  return misread.length === 0 ? slipped : fc.oneof(slipped, fc.constantFrom(...misread).map(normalForm));
}
