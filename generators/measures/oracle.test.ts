import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rolled } from '../dice.ts';
import { literal } from '../language/forms/data.ts';
import { fraction, fromDouble, toDouble } from '../language/fraction.ts';
import { pureValue } from '../language/interpreter.ts';
import { sourceOf } from '../language/random/source.ts';
import { scalar } from '../language/types.ts';
import { normalForm, plainSpelling, product } from '../language/units.ts';
import { scalarValue } from '../language/values.ts';
import { nodesOf } from '../language/walk.ts';
import { wrongUnitsIn } from './checked.ts';
import { mapConstants, randomExpression } from './expressions.ts';
import { operate } from './operators.ts';
import { unitOf } from './oracle.ts';
import { fit, limits } from './primitives.ts';
import { rangeProbes } from './rangeProbes.ts';
import { baseUnits, randomForm, randomSlip } from './spellings.ts';

const options = { seed: 1, numRuns: 200 };
const binary = (operator, name, ...numbers) =>
  pureValue(operate(operator, ...numbers.map((number) => literal(fit(scalar(name), number)))));
const native = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
};
const operators = fc.constantFrom(...Object.keys(native));

describe('values', () => {
  const stores = {
    sbyte: Int8Array,
    byte: Uint8Array,
    int16: Int16Array,
    uint16: Uint16Array,
    int: Int32Array,
    uint32: Uint32Array,
    int64: BigInt64Array,
    uint64: BigUint64Array,
  };

  test.each(Object.entries(stores))('of %s wrap as in a typed array', (name, Store) => {
    const [min, max] = limits(scalar(name));
    const law = fc.property(operators, fc.bigInt(min, max), fc.bigInt(min, max), (operator, a, b) => {
      const throws = ['divide', 'remainder'].includes(operator) && (b === 0n || (a === min && b === -1n));
      const stored = () => new Store(BigInt64Array.of(native[operator](a, b)).buffer)[0];
      expect(binary(operator, name, fraction(a), fraction(b))?.atom).toBe(throws ? undefined : BigInt(stored()));
    });
    fc.assert(law, options);
  });

  test.each([
    ['float', Number],
    ['float32', Math.fround],
  ])('of %s round on exact fractions as the processor does', (name, round) => {
    const law = fc.property(fc.integer(), fc.integer({ min: 1, max: 1000 }), (top, bottom) => {
      expect(fit(scalar(name), fraction(top, bottom)).atom).toBe(round(top / bottom));
    });
    fc.assert(law, options);
  });

  test('are left open where a decimal would round or a native integer depends on the machine', () => {
    expect(binary('divide', 'decimal', fraction(-1), fraction(16)).name).toBe('-0.0625M');
    expect(binary('divide', 'decimal', fraction(1), fraction(3))).toBeUndefined();
    expect(binary('add', 'nativeint', fraction(2 ** 31 - 1), fraction(1))).toBeUndefined();
  });

  test.each(['byte', 'int64', 'nativeint', 'float32', 'decimal'])(
    'of a range of %s are left open when the step past its end does not fit',
    (name) => {
      const u = scalar(name, { kind: 'base', name: 'm' });
      const lengthFrom = (first) => {
        const values = [first, 3n].map((number) => fit(u, fraction(number)));
        const [length] = rangeProbes.ranges({ source: { dice: { pick: () => fraction(3) } }, values, u });
        return pureValue(length)?.atom;
      };
      expect([12n, 10n].map((room) => lengthFrom(limits(u)[1] - room))).toEqual([4n, undefined]);
    },
  );
});

describe('units', () => {
  const expressions = rolled((dice) =>
    mapConstants(randomExpression(sourceOf(dice, undefined, []), 'float', randomForm(dice), 2), (constant) => {
      const unit = plainSpelling(product(normalForm(constant.type.unit), dice.chance(15) ? randomSlip(dice) : {}));
      return literal({ ...constant.value, type: scalar(constant.type.name, unit) });
    }),
  );
  const sampled = fc
    .sample(expressions, { ...options, numRuns: 300 })
    .filter((expression) => nodesOf(expression).every(({ form }) => form.tag !== 'convert'));
  const exponent = (form, name) => toDouble(form[name] ?? fraction(0));

  // Dimensional analysis: change the size of a base unit, and a sound formula changes by the power of it that it has.
  function degreeIn(name, { form, type, parts }) {
    if (parts.length === 0) return exponent(normalForm(type.unit), name);
    const [a, b = a] = parts.map((operand) => degreeIn(name, operand));
    return { multiply: a + b, divide: a - b, sqrt: a / 2 }[form.tag] ?? (Math.abs(a - b) < 1e-9 ? a : Number.NaN);
  }

  test('are missing, and a line is marked, exactly where an expression is not homogeneous in some base unit', () => {
    const sound = sampled.map((expression) => baseUnits.every((name) => !Number.isNaN(degreeIn(name, expression))));
    expect(sampled.map((expression) => unitOf(expression) !== undefined)).toEqual(sound);
    expect(sampled.map((expression) => wrongUnitsIn(expression) === 0)).toEqual(sound);
    expect(new Set(sound).size).toBe(2);
  });

  test('predict how a value changes when the metre does', () => {
    // A power of two scales a float exactly, and this one has every root that the exponents ask for.
    const shiftOf = (node) => 12 * exponent(unitOf(node), 'm');
    const rescaled = (constant) => literal(scalarValue(constant.type, constant.value.atom * 2 ** shiftOf(constant)));
    const comparable = sampled
      .filter(
        (expression) => unitOf(expression) && nodesOf(expression).every((node) => Number.isInteger(shiftOf(node))),
      )
      .map((expression) => ({ expression, after: pureValue(mapConstants(expression, rescaled)) }))
      .filter(({ after }) => after);
    for (const { expression, after } of comparable) {
      expect(fromDouble(after.atom)).toEqual(fromDouble(pureValue(expression).atom * 2 ** shiftOf(expression)));
    }
    expect(comparable.length).toBeGreaterThan(100);
  });
});
