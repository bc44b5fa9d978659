import { type Fraction, fraction, order, plus, times } from '../language/fraction.ts';
import { type BaseUnit, baseUnits, type Unit } from './model.ts';

/** The exponent of each base unit. Two spellings are the same unit exactly when these agree. */
export type NormalForm = Readonly<Record<BaseUnit, Fraction>>;

export function withExponents(exponent: (name: BaseUnit) => Fraction): NormalForm {
  return Object.fromEntries(baseUnits.map((name) => [name, exponent(name)])) as NormalForm;
}

export const dimensionless: NormalForm = withExponents(() => fraction(0));
export const product = (a: NormalForm, b: NormalForm): NormalForm => withExponents((name) => plus(a[name], b[name]));
export const power = (a: NormalForm, by: Fraction): NormalForm => withExponents((name) => times(a[name], by));
export const quotient = (a: NormalForm, b: NormalForm): NormalForm => product(a, power(b, fraction(-1)));
export const same = (a: NormalForm, b: NormalForm): boolean => baseUnits.every((name) => order(a[name], b[name]) === 0);

export function normalForm(unit: Unit): NormalForm {
  switch (unit.kind) {
    case 'one':
      return dimensionless;
    case 'base':
      return withExponents((name) => fraction(name === unit.name ? 1 : 0));
    case 'product':
    case 'juxtaposition':
      return product(normalForm(unit.left), normalForm(unit.right));
    case 'quotient':
      return quotient(normalForm(unit.left), normalForm(unit.right));
    case 'reciprocal':
      return quotient(dimensionless, normalForm(unit.of));
    case 'power':
      return power(normalForm(unit.of), unit.exponent);
    case 'brackets':
    case 'abbreviation':
      return normalForm(unit.of);
  }
}

/** Powers of the base units side by side, in the order given. */
export function plainSpelling(form: NormalForm, names: readonly BaseUnit[] = baseUnits): Unit {
  const [first, ...rest] = names.flatMap((name): Unit[] => {
    const { top, bottom } = form[name];
    const base: Unit = { kind: 'base', name };
    return top === 0n ? [] : [top === bottom ? base : { kind: 'power', of: base, exponent: form[name] }];
  });
  return rest.reduce((left, right) => ({ kind: 'juxtaposition', left, right }), first ?? { kind: 'one' });
}
