import {
  type Fraction,
  fraction,
  magnitude,
  order,
  rounded,
  times,
  toDouble,
  truncated,
} from '../language/fraction.ts';

/** One of the 13 number types that take a unit. */
export interface Primitive {
  /** Also the name of its conversion function. */
  readonly name: string;
  readonly alias?: string;
  /** Its name in `System`. */
  readonly runtimeName: string;
  readonly suffix: string;
  /** A `native` integer has at least `bits` bits, and how many more depends on the machine. */
  readonly kind: 'integer' | 'native' | 'float' | 'decimal';
  /** The width of an integer, or of the significand of the others. */
  readonly bits: number;
  readonly signed: boolean;
}

export const int: Primitive = {
  name: 'int',
  alias: 'int32',
  runtimeName: 'Int32',
  suffix: '',
  kind: 'integer',
  bits: 32,
  signed: true,
};

// biome-ignore format: a table
export const primitives: readonly Primitive[] = [
  int,
  { name: 'sbyte', alias: 'int8', runtimeName: 'SByte', suffix: 'y', kind: 'integer', bits: 8, signed: true },
  { name: 'byte', alias: 'uint8', runtimeName: 'Byte', suffix: 'uy', kind: 'integer', bits: 8, signed: false },
  { name: 'int16', runtimeName: 'Int16', suffix: 's', kind: 'integer', bits: 16, signed: true },
  { name: 'uint16', runtimeName: 'UInt16', suffix: 'us', kind: 'integer', bits: 16, signed: false },
  { name: 'uint', alias: 'uint32', runtimeName: 'UInt32', suffix: 'u', kind: 'integer', bits: 32, signed: false },
  { name: 'int64', runtimeName: 'Int64', suffix: 'L', kind: 'integer', bits: 64, signed: true },
  { name: 'uint64', runtimeName: 'UInt64', suffix: 'UL', kind: 'integer', bits: 64, signed: false },
  { name: 'nativeint', runtimeName: 'IntPtr', suffix: 'n', kind: 'native', bits: 32, signed: true },
  { name: 'unativeint', runtimeName: 'UIntPtr', suffix: 'un', kind: 'native', bits: 32, signed: false },
  { name: 'float32', alias: 'single', runtimeName: 'Single', suffix: 'f', kind: 'float', bits: 24, signed: true },
  { name: 'float', alias: 'double', runtimeName: 'Double', suffix: '', kind: 'float', bits: 53, signed: true },
  { name: 'decimal', runtimeName: 'Decimal', suffix: 'm', kind: 'decimal', bits: 96, signed: true },
];

export const isWhole = ({ kind }: Primitive): boolean => kind === 'integer' || kind === 'native';

/** The least and the greatest integer that fit its bits. */
export function limits({ kind, bits, signed }: Primitive): [bigint, bigint] {
  const size = 2n ** BigInt(bits);
  if (kind === 'float' || kind === 'decimal') return [1n - size, size - 1n];
  return signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

/**
 * What an exact result becomes in a primitive. Undefined where the answer depends on the machine, on how a decimal
 * rounds, or on the ends of a float's range.
 */
export function fit(primitive: Primitive, exact: Fraction): Fraction | undefined {
  const { kind, bits, signed } = primitive;
  if (kind === 'float') {
    const size = Math.abs(toDouble(exact));
    return size === 0 || (size > 1e-30 && size < 1e30) ? rounded(exact, bits) : undefined;
  }
  if (kind === 'decimal') return decimalDigits(exact) && exact;
  const whole = truncated(exact).top;
  const wrapped = signed ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
  return kind === 'native' && wrapped !== whole ? undefined : fraction(wrapped);
}

export function holdsExactly(primitive: Primitive, value: Fraction): boolean {
  const fitted = fit(primitive, value);
  return fitted !== undefined && order(fitted, value) === 0;
}

/** A value as a decimal holds it: 96 bits of digits, so many of which are after the point. */
export function decimalDigits(value: Fraction): { digits: bigint; places: number } | undefined {
  for (let places = 0; places <= 20; places++) {
    const { top, bottom } = times(value, fraction(10n ** BigInt(places)));
    if (bottom === 1n) return magnitude(top) < 2n ** 96n ? { digits: top, places } : undefined;
  }
  return undefined;
}
