import fc from 'fast-check';
import { type Fraction, fraction } from '../language/fraction.ts';
import {
  type Assignment,
  type BinaryOperator,
  type Calculation,
  type Expression,
  forms,
  places,
  type Sample,
  type UnaryOperator,
  type Unit,
  type Use,
} from './model.ts';
import { type NormalForm, plainSpelling, power, product, quotient } from './normalForm.ts';
import { argumentsOf, evaluate, instanceOf } from './oracle.ts';
import { fit, isWhole, limits, type Primitive, primitives } from './primitives.ts';
import { exponents, nearMisses, normalForms, slips, spellings } from './spellings.ts';

const weights: Readonly<Record<string, number>> = {
  int: 6,
  int64: 6,
  uint64: 4,
  float: 5,
  decimal: 8,
  nativeint: 1,
  unativeint: 1,
};

export const anyPrimitive: fc.Arbitrary<Primitive> = fc.oneof(
  ...primitives.map((primitive) => ({ weight: weights[primitive.name] ?? 2, arbitrary: fc.constant(primitive) })),
);

const units: fc.Arbitrary<Unit> = fc.oneof(slips, normalForms).chain((form) => spellings(form, 0));

export const assignments: fc.Arbitrary<Assignment> = fc
  .tuple(normalForms, fc.integer({ min: 1, max: 3 }), fc.nat(2), fc.boolean())
  .chain(([form, depth, otherDepth, equal]) =>
    spellings(form, depth).chain((first) =>
      fc.tuple(
        fc.constant(first),
        (equal ? fc.constant(form) : nearMisses(first)).chain((near) => spellings(near, otherDepth)),
      ),
    ),
  )
  .chain(([a, b]) =>
    fc
      .tuple(anyPrimitive, fc.constantFrom(...places), fc.boolean())
      .map(([primitive, place, swap]) => ({ primitive, place, given: swap ? b : a, wanted: swap ? a : b })),
  );

/** Mostly small, and otherwise at an end of the primitive's range or anywhere in it. */
function values(primitive: Primitive): fc.Arbitrary<Fraction> {
  const [min, max] = limits(primitive);
  const tops = fc.oneof(
    { weight: 8, arbitrary: fc.bigInt(primitive.signed ? -12n : 0n, 12n) },
    fc.constantFrom(min, min + 1n, max - 1n, max, max / 2n + 1n),
    fc.bigInt(min, max),
  );
  const bottoms = isWhole(primitive) ? fc.constant(1) : fc.constantFrom(1, 1, 2, 4, 10, 1000);
  return fc.tuple(tops, bottoms).map(([top, bottom]) => fit(primitive, fraction(top, bottom)) ?? fraction(0));
}

type Step = UnaryOperator | BinaryOperator | 'square' | 'convert' | 'constant';

function stepsFor({ kind, signed }: Primitive): Step[] {
  const steps: Step[] = [
    'constant',
    'add',
    'add',
    'subtract',
    'subtract',
    'multiply',
    'multiply',
    'divide',
    'divide',
    'square',
    'remainder',
    'min',
    'max',
    'plus',
    'convert',
  ];
  return steps.concat(signed ? ['negate', 'abs'] : [], kind === 'float' ? ['sqrt', 'sqrt'] : []);
}

/** A well-typed expression of this primitive and unit, which has a value. */
function expressions(primitive: Primitive, form: NormalForm, depth: number): fc.Arbitrary<Expression> {
  const unit = fc.constantFrom(0, 0, 0, 1).chain((depth) => spellings(form, depth));
  const passed = fc.nat(5).map((n) => n > 0);
  const constant = fc
    .record({ value: values(primitive), unit, passed })
    .map((fields): Expression => ({ kind: 'constant', primitive, ...fields }));
  if (depth === 0) return constant;
  const below = (part: NormalForm): fc.Arbitrary<Expression> => expressions(primitive, part, depth - 1);
  const binary = (operator: BinaryOperator, a: NormalForm, b: NormalForm): fc.Arbitrary<Expression> =>
    fc.tuple(below(a), below(b)).map(([left, right]) => ({ kind: 'binary', operator, left, right }));
  return fc
    .tuple(fc.constantFrom(...stepsFor(primitive)), normalForms, anyPrimitive)
    .chain(([step, part, from]): fc.Arbitrary<Expression> => {
      switch (step) {
        case 'constant':
          return constant;
        case 'multiply':
          return binary(step, quotient(form, part), part);
        case 'divide':
          return binary(step, product(form, part), part);
        case 'square':
          return below(power(form, fraction(1, 2))).map((side) => ({
            kind: 'binary',
            operator: 'multiply',
            left: side,
            right: side,
          }));
        case 'convert':
          return fc
            .tuple(unit, expressions(from, part, depth - 1))
            .map(([unit, of]) => ({ kind: step, primitive, unit, of }));
        case 'negate':
        case 'plus':
        case 'abs':
        case 'sqrt':
          return below(step === 'sqrt' ? power(form, fraction(2)) : form).map((of) => ({
            kind: 'unary',
            operator: step,
            of,
          }));
        default:
          return binary(step, form, form);
      }
    })
    .filter((expression) => evaluate(expression) !== undefined);
}

export interface CalculationOptions {
  readonly primitive: Primitive;
  /** Whether the expression is the body of a function that is called at several units. */
  readonly generic: boolean;
  /** Whether a use may be ill-typed. A program with one is only checked. */
  readonly faulty: boolean;
}

export function calculations({ primitive, generic, faulty }: CalculationOptions): fc.Arbitrary<Calculation> {
  const expression = fc
    .tuple(normalForms, fc.constantFrom(1, 2, 2))
    .chain(([form, depth]) => expressions(primitive, form, depth));
  const at = fc.oneof({ weight: 3, arbitrary: fc.nat(3) }, fc.constant('result' as const));
  const slip = fc.record({ at, by: slips.map((form) => plainSpelling(form)) });
  const asItIs = fc.constant(fraction(1));
  const use: fc.Arbitrary<Use> = fc.record({
    power: generic ? fc.oneof(fc.constant(fraction(0)), { weight: 7, arbitrary: exponents }) : asItIs,
    slip: fc.option(slip, { nil: undefined, freq: faulty ? 4 : 2 }),
  });
  const count = generic ? 3 : 1;
  return fc
    .record({
      expression,
      form: generic ? fc.constantFrom(...forms) : fc.constant(undefined),
      uses: fc.array(use, { minLength: count, maxLength: count }),
    })
    .filter(({ expression }) => !generic || argumentsOf(expression).length > 0)
    .map((calculation) => {
      const uses = calculation.uses.filter((use) => faulty || instanceOf(calculation.expression, use).accepted);
      return { ...calculation, uses: uses.length > 0 ? uses : [{ power: fraction(1) }] };
    });
}

export function samples(primitive: Primitive): fc.Arbitrary<Sample> {
  const value = values(primitive);
  // Equal numbers are the boundary of every comparison, and would seldom come up by chance.
  const triple = fc
    .tuple(value, value, value, fc.nat(3))
    .map(([a, b, c, n]): Sample['values'] => [a, n === 0 ? a : b, c]);
  return fc.record({ primitive: fc.constant(primitive), values: triple, unit: units, other: units });
}
