import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fraction, fromDouble, toDouble } from '../language/fraction.ts';
import { anyPrimitive, calculations } from './arbitraries.ts';
import { baseUnits, mapConstants, nodes, operands } from './model.ts';
import { normalForm } from './normalForm.ts';
import { evaluate, instanceOf, primitiveOf, unitOf } from './oracle.ts';
import { limits, primitives } from './primitives.ts';
import { printNumber } from './printer.ts';
import { smallerCalculations } from './shrink.ts';

const options = { seed: 1, numRuns: 200 };
const named = (wanted) => primitives.find(({ name }) => name === wanted);
const constant = (primitive, value) => ({ kind: 'constant', primitive, value, unit: { kind: 'one' }, passed: false });
const binary = (operator, primitive, a, b) =>
  evaluate({ kind: 'binary', operator, left: constant(primitive, a), right: constant(primitive, b) });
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
    uint: Uint32Array,
    int64: BigInt64Array,
    uint64: BigUint64Array,
  };

  test.each(Object.entries(stores))('of %s wrap as in a typed array', (name, Store) => {
    const [min, max] = limits(named(name));
    const law = fc.property(operators, fc.bigInt(min, max), fc.bigInt(min, max), (operator, a, b) => {
      const throws = ['divide', 'remainder'].includes(operator) && (b === 0n || (a === min && b === -1n));
      const stored = () => new Store(BigInt64Array.of(native[operator](a, b)).buffer)[0];
      expect(binary(operator, named(name), fraction(a), fraction(b))?.top).toBe(throws ? undefined : BigInt(stored()));
    });
    fc.assert(law, options);
  });

  test.each([
    ['float', Number],
    ['float32', Math.fround],
  ])('of %s round as the processor does', (name, round) => {
    const numbers = fc.tuple(fc.integer(), fc.integer({ min: 1, max: 1000 })).map(([n, d]) => round((n || 1) / d));
    const law = fc.property(operators, numbers, numbers, (operator, a, b) => {
      const value = binary(operator, named(name), fromDouble(a), fromDouble(b));
      expect(toDouble(value)).toBe(round(native[operator](a, b)) + 0);
      expect(Number.parseFloat(printNumber(named(name), value))).toBe(toDouble(value));
    });
    fc.assert(law, options);
  });

  test('are left open where a decimal would round or a native integer depends on the machine', () => {
    expect(printNumber(named('decimal'), binary('divide', named('decimal'), fraction(-1), fraction(16)))).toBe(
      '-0.0625m',
    );
    expect(binary('divide', named('decimal'), fraction(1), fraction(3))).toBeUndefined();
    expect(binary('add', named('nativeint'), fraction(2 ** 31 - 1), fraction(1))).toBeUndefined();
  });
});

describe('units', () => {
  const float = named('float');
  const sampled = fc.sample(calculations({ primitive: float, generic: true, faulty: true }), options);
  const instances = sampled
    .filter(({ expression }) => nodes(expression, operands).every(({ kind }) => kind !== 'convert'))
    .flatMap(({ expression, uses }) => uses.map((use) => instanceOf(expression, use).expression));

  // Dimensional analysis: change the size of a base unit, and a sound formula changes by the power of it that it has.
  function degreeIn(name, expression) {
    if (expression.kind === 'constant') return toDouble(normalForm(expression.unit)[name]);
    const [a, b = a] = operands(expression).map((operand) => degreeIn(name, operand));
    return (
      { multiply: a + b, divide: a - b, sqrt: a / 2 }[expression.operator] ?? (Math.abs(a - b) < 1e-9 ? a : Number.NaN)
    );
  }

  test('are missing exactly where an expression is not homogeneous in some base unit', () => {
    const typed = instances.map((expression) => unitOf(expression) !== undefined);
    expect(typed).toEqual(
      instances.map((expression) => baseUnits.every((name) => !Number.isNaN(degreeIn(name, expression)))),
    );
    expect(new Set(typed).size).toBe(2);
  });

  test('predict how a value changes when the metre does', () => {
    // A power of two scales a float exactly, and this one has every root that the exponents ask for.
    const shiftOf = (form) => 12 * toDouble(form.m);
    const rescaled = (constant) => ({
      ...constant,
      value: fromDouble(toDouble(constant.value) * 2 ** shiftOf(normalForm(constant.unit))),
    });
    const comparable = instances
      .filter(
        (expression) =>
          unitOf(expression) && nodes(expression, operands).every((node) => Number.isInteger(shiftOf(unitOf(node)))),
      )
      .map((expression) => ({ expression, after: evaluate(mapConstants(expression, rescaled)) }))
      .filter(({ after }) => after);
    for (const { expression, after } of comparable) {
      expect(toDouble(after)).toBe(toDouble(evaluate(expression)) * 2 ** shiftOf(unitOf(expression)));
    }
    expect(comparable.length).toBeGreaterThan(100);
  });
});

test('a calculation and all that it shrinks to are well typed and have a value', () => {
  const generated = fc
    .tuple(anyPrimitive, fc.boolean())
    .chain(([primitive, generic]) => calculations({ primitive, generic, faulty: false }));
  for (const calculation of fc.sample(generated, { seed: 1, numRuns: 60 })) {
    expect(calculation.uses.filter((use) => !instanceOf(calculation.expression, use).accepted)).toEqual([]);
    for (const { expression } of [calculation, ...smallerCalculations(calculation)]) {
      expect(unitOf(expression)).toBeDefined();
      expect(evaluate(expression)).toBeDefined();
      const mixed = nodes(expression, operands).filter(
        (node) => node.kind === 'binary' && primitiveOf(node.left) !== primitiveOf(node.right),
      );
      expect(mixed).toEqual([]);
    }
  }
});
