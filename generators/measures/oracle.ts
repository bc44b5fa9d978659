import { type Fraction, fraction, fromDouble, magnitude, negated, toDouble, truncated } from '../language/fraction.ts';
import { unwrapped } from '../language/settings/setting.ts';
import { type Expression, Unsettled } from '../language/terms.ts';
import type { Type } from '../language/types.ts';
import { type NormalForm, normalForm, plainSpelling, power, product, quotient, unitKey } from '../language/units.ts';
import type { Value } from '../language/values.ts';
import { exactly, fit, fractionOf, holdsExactly, isWhole, numberType } from './primitives.ts';

export const sameForm = (a: NormalForm, b: NormalForm): boolean =>
  unitKey(plainSpelling(a)) === unitKey(plainSpelling(b));

/** The unit that an operator gives, unless it refuses those of its operands. */
export function unitAfter(operator: string, [a = {}, b = a]: readonly NormalForm[]): NormalForm | undefined {
  if (operator === 'multiply') return product(a, b);
  if (operator === 'divide') return quotient(a, b);
  if (operator === 'sqrt') return power(a, fraction(1, 2));
  return sameForm(a, b) ? a : undefined;
}

/**
 * The unit of an expression of operators, with these units for its variables, unless it is ill typed. Inference gives a
 * function its most general type, so a call is well typed exactly when the body is, with the arguments in place of the
 * parameters. The oracle needs no unifier of its own.
 */
export function unitOf(node: Expression, given: Readonly<Record<string, NormalForm>> = {}): NormalForm | undefined {
  const { form, type, parts, variable } = unwrapped(node);
  if (parts.length === 0) return given[variable?.name ?? ''] ?? normalForm(type.unit);
  const units = parts.map((each) => unitOf(each, given));
  if (!units.every((each) => each !== undefined)) return undefined;
  return form.tag === 'convert' ? normalForm(type.unit) : unitAfter(form.tag ?? '', units);
}

export function absolute(type: Type, a: Fraction): Value {
  return exactly(type, a.top < 0n ? negated(a) : a);
}

/** Back ends differ on when they round the root of a float32, with or without a unit. */
export function root(type: Type, a: Fraction): Value {
  if (a.top < 0n) throw new Unsettled();
  return exactly(type, fromDouble(Math.sqrt(toDouble(a))));
}

/**
 * Between fixed-width integers a conversion wraps. Any other is judged only where it can neither overflow nor round
 * twice, and a native integer, which a back end may have no conversions for, stays what it is.
 */
export function converted(value: Value, type: Type): Value {
  const [from, to, exact] = [numberType(value.type), numberType(type), fractionOf(value)];
  if (from !== to && (from.kind === 'native' || to.kind === 'native')) throw new Unsettled();
  if (from.kind === to.kind) return fit(type, exact);
  if (isWhole(type)) return exactly(type, truncated(exact));
  if (isWhole(value.type)) return exactly(type, exact);
  // A float32 keeps seven digits on its way to a decimal.
  const isShort = [0n, 1n, 2n, 3n, 4n, 5n, 6n].some((places) => {
    const digits = fraction(exact.top * 10n ** places, exact.bottom);
    return digits.bottom === 1n && magnitude(digits.top) < 10n ** 7n;
  });
  if (!isShort || !holdsExactly(type, exact)) throw new Unsettled();
  return fit(type, exact);
}
