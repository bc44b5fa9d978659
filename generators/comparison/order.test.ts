import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rolled } from '../dice.ts';
import { compare, equals } from '../language/order.ts';
import { sourceOf } from '../language/random/source.ts';
import { core, int, scalar, string, tuple } from '../language/types.ts';
import { caseIndex, dataValue, intValue, scalarValue, stringValue } from '../language/values.ts';
import { leavesOf } from './leaves.ts';
import { scalarValues, scalarWeights } from './scalars.ts';
import { randomType } from './types.ts';
import { evaluated, nearValues } from './values.ts';

const samples = fc.sample(
  rolled((dice) => {
    const type = randomType({ ...sourceOf(dice, undefined, []), ordered: true }, 2);
    return nearValues({ dice, nan: true, nulls: true }, type, 5, 20);
  }),
  { seed: 1, numRuns: 150 },
);

const order = (a, b) => compare(evaluated(a), evaluated(b));
const ints = (name, ...numbers) => dataValue(core(name, int), 'items', numbers.map(intValue));
const atomOf = ({ type, parts, atom }) => type.declaration?.key?.(parts) ?? atom;

/** A second definition of the order, with no comparison of structures: text that sorts as the value must. */
function sortKey(value) {
  const { type, parts } = value;
  const digits = (number) => `${number}`.padStart(4, '0');
  const atoms = leavesOf(type).map(atomOf);
  if (atoms.length > 0) {
    const isOdd = (atom) => atom === null || Number.isNaN(atom);
    return digits(isOdd(atomOf(value)) ? 0 : 1 + atoms.filter((atom) => !isOdd(atom) && atom < atomOf(value)).length);
  }
  let keys = parts.map(sortKey);
  if (type.name === 'Set') keys = [...new Set(keys)].sort();
  if (type.name === 'Map') {
    keys = [...new Map(parts.map((entry) => entry.parts.map(sortKey)))].map((entry) => entry.join('')).sort();
  }
  return `${digits(type.name === 'array' ? keys.length : caseIndex(value) + 1)}${keys.map((key) => `+${key}`).join('')}!`;
}

describe('compare', () => {
  test('agrees with an order-preserving encoding, and so is a total order', () => {
    const signs = new Set();
    for (const values of samples) {
      const keys = values.map(sortKey);
      const expected = keys.flatMap((a) => keys.map((b) => Number(a > b) - Number(a < b)));
      expect(values.flatMap((a) => values.map((b) => order(a, b)))).toEqual(expected);
      for (const sign of expected) signs.add(sign);
    }
    expect(signs.size).toBe(3);
  });

  test('looks at the length of an array first, and at that of a list last', () => {
    expect(order(ints('array', 9), ints('array', 1, 1))).toBe(-1);
    expect(order(ints('list', 9), ints('list', 1, 1))).toBe(1);
    expect(order(ints('list', 1), ints('list', 1, 0))).toBe(-1);
  });

  test('keeps the last entry of a map for each key', () => {
    const entry = (pair) => dataValue(tuple([int, int]), 'new', pair.map(intValue));
    const map = (...pairs) => dataValue(core('Map', int, int), 'items', pairs.map(entry));
    expect(order(map([1, 9], [1, 2]), map([1, 2]))).toBe(0);
  });

  test('orders strings by code unit', () => {
    const ascending = [null, '', 'B', 'a', '\u{1F600}', '\uFFFD'].map(stringValue);
    expect(ascending.toReversed().sort(compare)).toEqual(ascending);
  });

  test('puts null below every other value of a nullable type', () => {
    const type = core('nullable', string);
    expect(compare(dataValue(type, 'null'), dataValue(type, 'non-null', [stringValue('')]))).toBe(-1);
  });
});

test('a value that holds NaN is level with itself but not equal to itself', () => {
  const float = scalar('float');
  const value = dataValue(core('option', float), 'Some', [scalarValue(float, NaN)]);
  expect([compare(value, value), equals(value, value)]).toEqual([0, false]);
});

test('no scalar lists a literal twice', () => {
  for (const type of Object.keys(scalarWeights).map((name) => scalar(name))) {
    const texts = scalarValues(type).map(({ name, text = name }) => text);
    expect([...new Set(texts)]).toEqual(texts);
  }
});
