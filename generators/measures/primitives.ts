import type { Dice } from '../dice.ts';
import { fitted } from '../language/forms/operators.ts';
import { type Fraction, fraction, fromDouble, order, rounded, times, toDouble } from '../language/fraction.ts';
import { settled } from '../language/interpreter.ts';
import { decimalOne, type NumberType, numberTypes } from '../language/scalars.ts';
import { Unsettled } from '../language/terms.ts';
import type { Type } from '../language/types.ts';
import type { Value } from '../language/values.ts';

interface Primitive {
  /** Its name in `System`. */
  readonly runtimeName: string;
  readonly alias?: string;
  readonly weight: number;
}

/** The 13 number types that take a unit. */
export const primitives: Readonly<Record<string, Primitive>> = {
  int: { runtimeName: 'Int32', alias: 'int32', weight: 6 },
  sbyte: { runtimeName: 'SByte', alias: 'int8', weight: 2 },
  byte: { runtimeName: 'Byte', alias: 'uint8', weight: 2 },
  int16: { runtimeName: 'Int16', weight: 2 },
  uint16: { runtimeName: 'UInt16', weight: 2 },
  uint32: { runtimeName: 'UInt32', alias: 'uint', weight: 2 },
  int64: { runtimeName: 'Int64', weight: 6 },
  uint64: { runtimeName: 'UInt64', weight: 4 },
  nativeint: { runtimeName: 'IntPtr', weight: 1 },
  unativeint: { runtimeName: 'UIntPtr', weight: 1 },
  float32: { runtimeName: 'Single', alias: 'single', weight: 2 },
  float: { runtimeName: 'Double', alias: 'double', weight: 6 },
  decimal: { runtimeName: 'Decimal', weight: 8 },
};

export const primitiveTag = (name: string): string => (name === 'uint32' ? 'uint' : name);
export const primitiveTags: readonly string[] = Object.keys(primitives).map(primitiveTag);

export function randomPrimitive(dice: Dice): string {
  return dice.weighted(Object.entries(primitives).map(([name, { weight }]) => [weight, name] as const));
}

export const isNumber = ({ kind, name }: Type): boolean => kind === 'scalar' && name in primitives;
export const numberType = ({ name }: Pick<Type, 'name'>): NumberType => numberTypes[name] as NumberType;
export const isWhole = (type: Type): boolean => ['integer', 'native'].includes(numberType(type).kind);

/** The least and the greatest integer that fit its bits. */
export function limits(type: Type): [bigint, bigint] {
  const { bits, signed } = numberType(type);
  const size = 2n ** BigInt(bits);
  if (!isWhole(type)) return [1n - size, size - 1n];
  return signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

export function fractionOf({ type, atom }: Value): Fraction {
  if (typeof atom === 'number') return fromDouble(atom);
  return fraction(atom as bigint, type.name === 'decimal' ? decimalOne : 1n);
}

/** An exact result in a primitive: truncated and wrapped, or rounded. How a decimal rounds is left unsettled. */
export function fit(type: Type, exact: Fraction): Value {
  const { kind, bits } = numberType(type);
  if (kind === 'float') return fitted(type, exact.top === 0n ? 0 : toDouble(rounded(exact, bits)));
  if (kind !== 'decimal') return fitted(type, exact.top / exact.bottom);
  const { top, bottom } = times(exact, fraction(decimalOne));
  if (bottom !== 1n) throw new Unsettled();
  return fitted(type, top);
}

export function holdsExactly(type: Type, exact: Fraction): boolean {
  const value = settled(() => fit(type, exact));
  return value !== undefined && order(fractionOf(value), exact) === 0;
}

/** For a result that is judged only where it neither overflows nor rounds. */
export function exactly(type: Type, exact: Fraction): Value {
  if (!holdsExactly(type, exact)) throw new Unsettled();
  return fit(type, exact);
}

/** Mostly small, and otherwise at an end of the primitive's range or anywhere in it. */
export function randomNumber(dice: Dice, type: Type): Value {
  const [min, max] = limits(type);
  const bits = (): bigint => BigInt(dice.between(0, 2 ** 25 - 1));
  const top = dice.either<bigint>(
    [6, () => BigInt(dice.between(min < 0n ? -12 : 0, 12))],
    [1, () => dice.pick([min, min + 1n, max - 1n, max, max / 2n + 1n])],
    [1, () => min + (((bits() << 75n) | (bits() << 50n) | (bits() << 25n) | bits()) % (max - min + 1n))],
  );
  const bottom = isWhole(type) ? 1 : dice.pick([1, 1, 2, 4, 10, 1000]);
  return settled(() => fit(type, fraction(top, bottom))) ?? fit(type, fraction(top));
}
