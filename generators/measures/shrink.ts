import { type Fraction, fraction, magnitude, truncated } from '../language/fraction.ts';
import {
  type Assignment,
  type Calculation,
  type Constant,
  type Expression,
  mapConstants,
  nodes,
  operands,
  partsOfUnit,
  type Sample,
  type Unit,
} from './model.ts';
import { normalForm, plainSpelling } from './normalForm.ts';
import { argumentsOf, constantKey, evaluate, primitiveOf, unitOf } from './oracle.ts';
import { holdsExactly, int, type Primitive } from './primitives.ts';

/** One item alone, then all but one, and only when one is left its own smaller forms. */
export function* smallerLists<T>(items: readonly T[], smaller: (item: T) => Iterable<T>): Iterable<T[]> {
  if (items.length > 1) for (const item of items) yield [item];
  if (items.length > 2) for (const index of items.keys()) yield items.toSpliced(index, 1);
  for (const [index, item] of items.entries()) for (const next of smaller(item)) yield items.with(index, next);
}

const metre: Unit = { kind: 'base', name: 'm' };
const size = (unit: Unit): number => nodes(unit, partsOfUnit).length;

/** Shorter spellings of the same unit. */
function* respellings(unit: Unit): Iterable<Unit> {
  const plain = plainSpelling(normalForm(unit));
  if (size(plain) < size(unit)) yield plain;
  if (unit.kind === 'brackets' || unit.kind === 'abbreviation') yield unit.of;
  yield* withSmallerPart(unit, respellings);
}

/** Shorter units, whatever they mean. */
function* prunings(unit: Unit): Iterable<Unit> {
  if (size(unit) > 1) yield metre;
  yield* partsOfUnit(unit);
  yield* withSmallerPart(unit, prunings);
}

function* withSmallerPart(unit: Unit, smaller: (part: Unit) => Iterable<Unit>): Iterable<Unit> {
  if ('of' in unit) for (const of of smaller(unit.of)) yield { ...unit, of };
  if (!('left' in unit)) return;
  for (const left of smaller(unit.left)) yield { ...unit, left };
  for (const right of smaller(unit.right)) yield { ...unit, right };
}

export function* smallerAssignments(assignment: Assignment): Iterable<Assignment> {
  if (assignment.primitive !== int) yield { ...assignment, primitive: int };
  if (assignment.place !== 'constant') yield { ...assignment, place: 'constant' };
  for (const [side, other] of [
    ['given', 'wanted'],
    ['wanted', 'given'],
  ] as const) {
    for (const unit of respellings(assignment[side])) yield { ...assignment, [side]: unit };
    for (const unit of prunings(assignment[side])) {
      // A fault that rejects equal units shows only while they stay equal, so the other side follows.
      const plain = plainSpelling(normalForm(unit));
      if (size(unit) + size(plain) < size(assignment[side]) + size(assignment[other])) {
        yield { ...assignment, [side]: unit, [other]: plain };
      }
      yield { ...assignment, [side]: unit };
    }
  }
}

function smallerValues(primitive: Primitive, value: Fraction): Fraction[] {
  const weight = ({ top, bottom }: Fraction): bigint => magnitude(top) + bottom;
  const candidates = [fraction(1), fraction(-1), fraction(2), truncated(value)];
  return candidates.filter((next) => weight(next) < weight(value) && holdsExactly(primitive, next));
}

function* smallerExpressions(expression: Expression): Iterable<Expression> {
  if (expression.kind === 'constant') {
    for (const unit of respellings(expression.unit)) yield { ...expression, unit };
    return;
  }
  const [value, form] = [evaluate(expression), unitOf(expression)];
  if (value && form)
    yield { kind: 'constant', primitive: primitiveOf(expression), value, unit: plainSpelling(form), passed: true };
  if (expression.kind !== 'binary') {
    for (const of of smallerExpressions(expression.of)) yield { ...expression, of };
    return;
  }
  for (const left of smallerExpressions(expression.left)) yield { ...expression, left };
  for (const right of smallerExpressions(expression.right)) yield { ...expression, right };
}

function* withSmallerConstants(expression: Expression): Iterable<Expression> {
  const constants = nodes(expression, operands).filter((node) => node.kind === 'constant');
  if (constants.some(({ unit }) => size(unit) > 1))
    yield mapConstants(expression, (constant) => ({ ...constant, unit: metre }));
  for (const target of constants) {
    const isTarget = (constant: Constant): boolean => constantKey(constant) === constantKey(target);
    for (const value of smallerValues(target.primitive, target.value)) {
      yield mapConstants(expression, (constant) => (isTarget(constant) ? { ...constant, value } : constant));
    }
  }
}

export function* smallerCalculations(calculation: Calculation): Iterable<Calculation> {
  const { expression: whole, form, uses } = calculation;
  for (const fewer of smallerLists(uses, ({ power, slip }) => (slip ? [{ power }] : [])))
    yield { ...calculation, uses: fewer };
  if (form && form !== 'function') yield { ...calculation, form: 'function' };
  for (const expression of [...operands(whole), ...smallerExpressions(whole), ...withSmallerConstants(whole)]) {
    const valid = unitOf(expression) && evaluate(expression) && (!form || argumentsOf(expression).length > 0);
    if (valid) yield { ...calculation, expression };
  }
}

export function* smallerSamples(sample: Sample): Iterable<Sample> {
  for (const side of ['unit', 'other'] as const)
    for (const unit of prunings(sample[side])) yield { ...sample, [side]: unit };
  const [a, b, c] = sample.values;
  for (const next of smallerValues(sample.primitive, a)) yield { ...sample, values: [next, b, c] };
  for (const next of smallerValues(sample.primitive, b)) yield { ...sample, values: [a, next, c] };
  for (const next of smallerValues(sample.primitive, c)) yield { ...sample, values: [a, b, next] };
}
