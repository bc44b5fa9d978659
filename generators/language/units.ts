import { type Fraction, fraction, plus, times } from './fraction.ts';

/** A unit as it is spelled. An abbreviation holds what it stands for, and the printer gives it a name. */
export type Unit =
  | { readonly kind: 'one' }
  /** A name that starts with an apostrophe is a unit parameter. */
  | { readonly kind: 'base'; readonly name: string }
  | { readonly kind: 'product' | 'juxtaposition' | 'quotient'; readonly left: Unit; readonly right: Unit }
  | { readonly kind: 'reciprocal' | 'brackets' | 'abbreviation'; readonly of: Unit }
  | { readonly kind: 'power'; readonly of: Unit; readonly exponent: Fraction };

/** Written `_`, and left for inference to find. */
export const inferred: Unit = { kind: 'base', name: "'_" };

/** The exponent of each base unit, where it is not zero. Two spellings are one unit exactly when these agree. */
export type NormalForm = Readonly<Record<string, Fraction>>;

function normalised(exponents: readonly (readonly [string, Fraction])[]): NormalForm {
  return Object.fromEntries(exponents.filter(([, { top }]) => top !== 0n).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function product(a: NormalForm, b: NormalForm): NormalForm {
  const zero = fraction(0);
  return normalised(Object.keys({ ...a, ...b }).map((name) => [name, plus(a[name] ?? zero, b[name] ?? zero)]));
}

export function power(a: NormalForm, by: Fraction): NormalForm {
  return normalised(Object.entries(a).map(([name, exponent]) => [name, times(exponent, by)]));
}

export function quotient(a: NormalForm, b: NormalForm): NormalForm {
  return product(a, power(b, fraction(-1)));
}

export function normalForm(unit: Unit = { kind: 'one' }): NormalForm {
  switch (unit.kind) {
    case 'one':
      return {};
    case 'base':
      return { [unit.name]: fraction(1) };
    case 'product':
    case 'juxtaposition':
      return product(normalForm(unit.left), normalForm(unit.right));
    case 'quotient':
      return quotient(normalForm(unit.left), normalForm(unit.right));
    case 'reciprocal':
      return quotient({}, normalForm(unit.of));
    case 'power':
      return power(normalForm(unit.of), unit.exponent);
    case 'brackets':
    case 'abbreviation':
      return normalForm(unit.of);
  }
}

/** Equal for equal units, and empty for none. */
export function unitKey(unit?: Unit): string {
  return Object.entries(normalForm(unit))
    .map(([name, { top, bottom }]) => `${name}^${top}/${bottom}`)
    .join(' ');
}

/** Powers of the base units side by side, in the order given. */
export function plainSpelling(form: NormalForm, names: readonly string[] = Object.keys(form)): Unit {
  const [first, ...rest] = names.flatMap((name): Unit[] => {
    const [base, exponent] = [{ kind: 'base', name } as const, form[name]];
    return !exponent ? [] : [exponent.top === exponent.bottom ? base : { kind: 'power', of: base, exponent }];
  });
  return rest.reduce((left, right) => ({ kind: 'juxtaposition', left, right }), first ?? { kind: 'one' });
}

export function partsOfUnit(unit: Unit): Unit[] {
  return 'left' in unit ? [unit.left, unit.right] : 'of' in unit ? [unit.of] : [];
}

/** Puts units in place of unit parameters. */
export function substituteUnit(unit: Unit, given: (name: string) => Unit | undefined): Unit {
  if (unit.kind === 'base') return given(unit.name) ?? unit;
  if ('of' in unit) return { ...unit, of: substituteUnit(unit.of, given) };
  if (!('left' in unit)) return unit;
  return { ...unit, left: substituteUnit(unit.left, given), right: substituteUnit(unit.right, given) };
}
