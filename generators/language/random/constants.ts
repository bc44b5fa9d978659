import { type Atom, decimalAtom } from '../scalars.ts';
import type { Type } from '../types.ts';
import { scalarValue, type Value } from '../values.ts';

type Row = readonly [atom: Atom, ...spellings: string[]];
const decimals = (...all: string[]): Row[] => all.map((digits) => [decimalAtom(digits)]);

/**
 * A row is one value, with its other spellings. In a match, neighbours become one switch and gaps split it; the rest
 * differ only where a careless comparison does not look.
 */
// biome-ignore format: a table
const rows: Readonly<Record<string, readonly Row[]>> = {
  unit: [[0]],
  bool: [[0], [1]],
  int: [[0n, '0x0'], [1n, '0b1'], [2n, '2l'], [3n], [-1n, '0xFFFFFFFF'], [10n, '0o12'], [2147483647n]],
  byte: [[0n], [1n], [97n, "'a'B"], [128n], [255n, '0xFFuy']],
  sbyte: [[-128n], [-1n, '0xFFy'], [0n], [1n], [127n]],
  int16: [[-32768n], [-1n, '0xFFFFs'], [0n], [1n], [32767n]],
  uint16: [[0n], [1n], [32768n], [65535n, '0xFFFFus']],
  uint32: [[0n], [2147483647n], [2147483648n, '0x80000000u'], [4294967295n]],
  int64: [[0n], [-1n], [4294967296n, '0x100000000L'], [9007199254740992n], [9007199254740993n]],
  uint64: [[0n], [9223372036854775808n], [18446744073709551614n], [18446744073709551615n]],
  float: [[0, '0.'], [1, '1e0'], [-1], [0.3], [0.30000000000000004]],
  float32: [[0], [1, '1e0f'], [-1], [0.5], [16777216]],
  decimal: decimals('0', '1', '1.5', '-1.5', '1.0000000000000000001'),
  char: [['a', "'\\097'"], ['b', "'\\u0062'"], ['c'], ['A'], ['0'], ['\0', "'\\000'"]],
  string: [['', '@""'], ['a', '"\\097"'], ['A'], ['ab', '"""ab"""'], ['a '], ['0'], [null]],
};

export const scalarNames: readonly string[] = Object.keys(rows);

export function constantsOf(type: Type): Value[] {
  return (rows[type.name] ?? []).map(([atom]) => scalarValue(type, atom));
}

export function spellingsOf(type: Type, name: string): readonly string[] {
  const [, ...spellings] = rows[type.name]?.[constantsOf(type).findIndex((each) => each.name === name)] ?? [];
  return type.unit ? [] : spellings;
}
