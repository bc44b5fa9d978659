import { type Atom, decimalAtom, literalOf, type NumberType, numberTypes } from '../language/scalars.ts';
import type { Type } from '../language/types.ts';
import { scalarValue, type Value } from '../language/values.ts';

/** A value, and how it is written if that is not its plainest literal. */
type Row = readonly [atom: Atom, text?: string];

const plainly = (atoms: readonly Atom[]): Row[] => atoms.map((atom) => [atom]);

/** Both sides of each point where a narrower or a floating representation gives out, and 9 against 10 as text. */
function integers({ bits: width, signed }: NumberType): Row[] {
  const bits = BigInt(width);
  const [low, high] = signed ? [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] : [0n, 2n ** bits - 1n];
  const edges = [7n, 8n, 15n, 16n, 31n, 32n, 53n, 63n, 64n]
    .filter((power) => power * 2n >= bits || power === 31n)
    .flatMap((power) => [2n ** power - 1n, 2n ** power, 2n ** power + 1n]);
  const negative = [low, low + 1n, -(2n ** 53n) - 1n, -(2n ** 53n), -10n, -9n, -1n];
  const all = new Set([0n, 1n, 2n, 9n, 10n, ...edges, high - 1n, high, ...negative]);
  return plainly([...all].filter((atom) => low <= atom && atom <= high));
}

const floats = [0, -0, 0.1, 0.25, 1, 1.5, 9, 10, -1, -1.5];
const notFinite = [Infinity, -Infinity, NaN];

const decimals = [
  ...['0', '0.00', '-0.0', '0.0000000000000000000000000001', '0.1', '0.10', '1', '1.0', '1.000'],
  ...['1.0000000000000000000000000001', '9.5', '10', '10.0', '100', '-1', '-1.00', '-1.5'],
  ...['79228162514264337593543950334', '79228162514264337593543950335', '-79228162514264337593543950335'],
];

// A culture puts "a" before "B", ignores the soft hyphen and joins the accent; code points put U+FFFD before U+1F600.
const strings = [
  ...['', ' ', 'a', 'B', 'A', 'b', 'ab', 'a\u00ADb', 'a,b', 'a ', 'a\0', 'z', '\u00E9', 'e\u0301'],
  ...['\uFFFD', '\u{1F600}', '9', '10', '1', '01', '1.0', 'null', `${'long '.repeat(7)}a`, `${'long '.repeat(7)}b`],
];

const dates = [
  [1999, 12, 31, 23],
  [2000, 1, 1, 0],
  [2000, 1, 1, 12],
  [2000, 2, 1, 0],
  [1969, 7, 20, 12],
] as const;

/** The same instant in two time zones is one value. */
const instants = [12, 13, 14].flatMap((hour) =>
  [0, 1].map(
    (zone): Row => [hour - zone, `System.DateTimeOffset(2000, 1, 1, ${hour}, 0, 0, System.TimeSpan(${zone}, 0, 0))`],
  ),
);

const wholeNumbers = Object.entries(numberTypes).filter(([, { kind }]) => kind !== 'float' && kind !== 'decimal');

/** Neighbours in a list are hard to tell apart. A native integer keeps to the 32 bits that every platform has. */
const rows: Readonly<Record<string, readonly Row[]>> = {
  ...Object.fromEntries(wholeNumbers.map(([name, type]) => [name, integers(type)])),
  float: plainly([...floats, 1.0000000000000002, 5e-324, Number.MAX_VALUE, ...notFinite]),
  float32: [
    ...[...floats, 16777216, 16777217, 3.4028234e38].map((number): Row => {
      return [Math.fround(number), `${literalOf('float', number)}f`];
    }),
    ...plainly(notFinite),
  ],
  decimal: decimals.map((digits) => [decimalAtom(digits), `${digits}M`]),
  string: plainly([...strings, null]),
  char: plainly(['a', 'B', 'A', 'b', '0', '9', ' ', '\0', '\u00E9', 'z', '\u7FFF', '\u8000', '\uFFFF']),
  bool: plainly([0, 1]),
  unit: plainly([0]),
  'System.DateTime': dates.map(([year, month, day, hour]) => [
    Date.UTC(year, month - 1, day, hour),
    `System.DateTime(${year}, ${month}, ${day}, ${hour}, 0, 0)`,
  ]),
  'System.DateTimeOffset': instants,
  'System.TimeSpan': [0, 9, 10, -1, -10].map((hours) => [hours, `System.TimeSpan(${hours}, 0, 0)`]),
};

export const enumBases: readonly string[] = ['int', 'sbyte', 'byte', 'uint32', 'int64', 'uint64'];

/** How often each scalar is chosen. */
// biome-ignore format: a table
export const scalarWeights: Readonly<Record<string, number>> = {
  int: 10, sbyte: 3, byte: 3, uint32: 3, int64: 3, uint64: 3, int16: 2, uint16: 2, nativeint: 1, unativeint: 1,
  bigint: 3, float: 8, float32: 3, decimal: 5, string: 12, char: 3, bool: 4, unit: 1,
  'System.DateTime': 2, 'System.DateTimeOffset': 0.5, 'System.TimeSpan': 0.5,
};

/** Zero, false or the empty string is the first. Only a literal takes a unit, and NaN and the infinities have none. */
export function scalarValues(type: Type): Value[] {
  const written = (rows[type.name] ?? []).filter(([atom]) => !type.unit || Number.isFinite(Number(atom)));
  return written.map(([atom, text]) => scalarValue(type, atom, text));
}
