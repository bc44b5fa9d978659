import type { Dice } from '../dice.ts';
import { type Fraction, fraction, over } from '../language/fraction.ts';
import {
  type NormalForm,
  normalForm,
  partsOfUnit,
  plainSpelling,
  power,
  product,
  quotient,
  type Unit,
  unitKey,
} from '../language/units.ts';

export const baseUnits: readonly string[] = ['kg', 'm', 's', 'A'];

/** Never zero. */
export function randomExponent(dice: Dice): Fraction {
  if (dice.chance(83)) return fraction(dice.pick([1, 1, 1, -1, -1, 2, -2, 3]));
  return fraction(dice.pick([1, -1, 2, 3, -5]), dice.pick([2, 2, 3, 4]));
}

function factors(dice: Dice, count: number): NormalForm {
  return dice.some(baseUnits, count).reduce((form, name) => product(form, { [name]: randomExponent(dice) }), {});
}

export const randomForm = (dice: Dice): NormalForm => factors(dice, dice.chance(10) ? 0 : dice.between(1, 3));

/** One power of one base unit: the least by which two units can differ. */
export const randomSlip = (dice: Dice): NormalForm => factors(dice, 1);

const operators = ['product', 'juxtaposition', 'quotient', 'reciprocal', 'power', 'brackets', 'abbreviation'] as const;

/** As people write units: one factor after another, each multiplied or divided by, as in `kg / m * A / s^2`. */
function chain(dice: Dice, form: NormalForm): Unit {
  const [first = '', ...rest] = dice.shuffle(Object.keys(form));
  return rest.reduce(
    (left, name): Unit => {
      const divides = dice.chance((form[name]?.top ?? 0n) < 0n ? 90 : 30);
      return {
        kind: divides ? 'quotient' : 'product',
        left,
        right: plainSpelling(divides ? quotient({}, form) : form, [name]),
      };
    },
    plainSpelling(form, [first]),
  );
}

/** A spelling of the unit, with operators nested at most so deep. */
export function randomSpelling(dice: Dice, form: NormalForm, depth: number): Unit {
  if (depth === 0 || dice.chance(11)) return plainSpelling(form, dice.shuffle(Object.keys(form)));
  if (Object.keys(form).length > 1 && dice.chance(25)) return chain(dice, form);
  const below = (part: NormalForm): Unit => randomSpelling(dice, part, depth - 1);
  const [kind, part, exponent] = [
    dice.pick([...operators, 'quotient' as const]),
    randomForm(dice),
    randomExponent(dice),
  ];
  switch (kind) {
    case 'product':
    case 'juxtaposition':
      return { kind, left: below(quotient(form, part)), right: below(part) };
    case 'quotient':
      return { kind, left: below(product(form, part)), right: below(part) };
    case 'reciprocal':
      return { kind, of: below(quotient({}, form)) };
    case 'power':
      if (Object.keys(form).length === 0) return { kind, of: below(part), exponent: fraction(0) };
      return { kind, of: below(power(form, over(fraction(1), exponent))), exponent };
    default:
      return { kind, of: below(form) };
  }
}

/** For where the spelling is not the point. */
export function randomUnit(dice: Dice): Unit {
  return randomSpelling(dice, dice.chance(50) ? randomSlip(dice) : randomForm(dice), dice.chance(15) ? 1 : 0);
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

/** Another unit, close to the one spelled. */
function nearMiss(dice: Dice, unit: Unit): NormalForm {
  const misread = misreadings(unit).filter((each) => unitKey(each) !== unitKey(unit));
  if (misread.length > 0 && dice.chance(50)) return normalForm(dice.pick(misread));
  return product(normalForm(unit), randomSlip(dice));
}

/** Two spellings, of one unit or nearly. */
export function randomPair(dice: Dice, equal: boolean): [Unit, Unit] {
  const first = dice.chance(20)
    ? chain(dice, factors(dice, dice.between(3, 4)))
    : randomSpelling(dice, randomForm(dice), dice.between(1, 3));
  const second = randomSpelling(dice, equal ? normalForm(first) : nearMiss(dice, first), dice.between(0, 2));
  return dice.chance(50) ? [first, second] : [second, first];
}

export const spellingTags: readonly string[] = [...operators, 'one', 'negative-power', 'zero-power', 'rational-power'];

export function tagsOfSpelling(unit: Unit): string[] {
  const inner = partsOfUnit(unit).flatMap(tagsOfSpelling);
  if (unit.kind !== 'power') return unit.kind === 'base' ? [] : [unit.kind, ...inner];
  const { top, bottom } = unit.exponent;
  return [bottom > 1n ? 'rational-power' : top === 0n ? 'zero-power' : top < 0n ? 'negative-power' : 'power', ...inner];
}
