/** What the interpreter computes with. JavaScript orders two of one type as F# does, but for null and NaN. */
export type Atom = bigint | number | string | null;

export interface NumberType {
  /** A `native` integer has at least `bits` bits, and how many more depends on the machine. */
  readonly kind: 'integer' | 'native' | 'bigint' | 'float' | 'decimal';
  readonly suffix: string;
  /** The width of an integer, or of the significand of the others. */
  readonly bits: number;
  readonly signed: boolean;
}

/** By name, which is also that of the conversion. An integer is a bigint, a float a number, a decimal a scaled bigint. */
export const numberTypes: Readonly<Record<string, NumberType>> = {
  int: { suffix: '', kind: 'integer', bits: 32, signed: true },
  sbyte: { suffix: 'y', kind: 'integer', bits: 8, signed: true },
  byte: { suffix: 'uy', kind: 'integer', bits: 8, signed: false },
  int16: { suffix: 's', kind: 'integer', bits: 16, signed: true },
  uint16: { suffix: 'us', kind: 'integer', bits: 16, signed: false },
  uint32: { suffix: 'u', kind: 'integer', bits: 32, signed: false },
  int64: { suffix: 'L', kind: 'integer', bits: 64, signed: true },
  uint64: { suffix: 'UL', kind: 'integer', bits: 64, signed: false },
  nativeint: { suffix: 'n', kind: 'native', bits: 32, signed: true },
  unativeint: { suffix: 'un', kind: 'native', bits: 32, signed: false },
  bigint: { suffix: 'I', kind: 'bigint', bits: 100, signed: true },
  float32: { suffix: 'f', kind: 'float', bits: 24, signed: true },
  float: { suffix: '', kind: 'float', bits: 53, signed: true },
  decimal: { suffix: 'M', kind: 'decimal', bits: 96, signed: true },
};

const decimalPlaces = 28;
export const decimalOne: bigint = 10n ** BigInt(decimalPlaces);

export function decimalAtom(digits: string): bigint {
  const [whole, fraction = ''] = digits.split('.');
  return BigInt(`${whole}${fraction.padEnd(decimalPlaces, '0')}`);
}

/** The plainest literal of a value. No two values have the same. */
export function literalOf(scalar: string, atom: Atom): string {
  if (atom === null) return 'null';
  if (scalar === 'unit') return '()';
  if (scalar === 'bool') return atom ? 'true' : 'false';
  if (typeof atom === 'string') return scalar === 'char' ? `'${escaped(atom)}'` : `"${escaped(atom)}"`;
  const { kind, suffix = '' } = numberTypes[scalar] ?? {};
  if (typeof atom === 'number') return `${floatDigits(atom)}${suffix}`;
  if (kind !== 'decimal') return `${atom}${suffix}`;
  const digits = String(atom < 0n ? -atom : atom).padStart(decimalPlaces + 1, '0');
  const pointed = `${digits.slice(0, -decimalPlaces)}.${digits.slice(-decimalPlaces)}`.replace(/\.?0*$/, '');
  return `${atom < 0n ? '-' : ''}${pointed}M`;
}

function floatDigits(number: number): string {
  if (Object.is(number, -0)) return '-0.0';
  return Number.isFinite(number) ? String(number).replace(/^-?\d+$/, '$&.0') : String(number).toLowerCase();
}

function escaped(text: string): string {
  return text.replace(/[^ -~]|["'\\]/gu, (character) => {
    const digits = Number(character.codePointAt(0)).toString(16).toUpperCase();
    return digits.length > 4 ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`;
  });
}
