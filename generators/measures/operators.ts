import { apply, type Operation, operation } from '../language/forms/operation.ts';
import { arithmeticForms } from '../language/forms/operators.ts';
import { type Fraction, fraction, minus, negated, order, over, plus, times, truncated } from '../language/fraction.ts';
import { compare } from '../language/order.ts';
import { constantText } from '../language/print/names.ts';
import { literalOf } from '../language/scalars.ts';
import type { Expression, Form, Printer } from '../language/terms.ts';
import { sameType, scalar, type Type } from '../language/types.ts';
import { inferred, normalForm, plainSpelling } from '../language/units.ts';
import type { Value } from '../language/values.ts';
import { part } from '../language/walk.ts';
import { checked } from './checked.ts';
import { absolute, converted, root, unitAfter } from './oracle.ts';
import { fit, fractionOf, isNumber, isWhole, numberType, primitives } from './primitives.ts';

const unary = (code: string, compute: (type: Type, a: Fraction) => Value): Form =>
  operation({ code, meaning: ([a], { type }) => compute(type, fractionOf(a as Value)) });

const extreme = (name: string, sign: number): Form =>
  operation({
    code: `${name} $1 $2`,
    meaning: ([a, b]) => (compare(a as Value, b as Value) === sign ? a : b) as Value,
  });

// The brackets keep a sign from being read as part of a constant.
const plainForms = {
  ...arithmeticForms,
  min: extreme('min', -1),
  max: extreme('max', 1),
  negate: unary('-($1)', (type, a) => fit(type, negated(a))),
  plus: unary('+($1)', fit),
  abs: unary('abs $1', absolute),
  sqrt: unary('sqrt $1', root),
} as const;
export type Operator = keyof typeof plainForms;
export const operators = Object.keys(plainForms) as readonly Operator[];

export function appliesTo(operator: string, type: Type): boolean {
  const { kind, signed } = numberType(type);
  return operator === 'sqrt' ? kind === 'float' : signed || !['negate', 'abs'].includes(operator);
}

const isInferred = ({ type }: Expression): boolean => type.unit === inferred;
const formsOf = (parts: readonly Expression[]) => parts.map(({ type }) => normalForm(type.unit));

/** Operands that clash give the unit of the first. */
function typeAfter(operator: string, parts: readonly Expression[]): Type {
  const { type } = parts[0] as Expression;
  if (parts.some(isInferred)) return scalar(type.name, inferred);
  return scalar(type.name, plainSpelling(unitAfter(operator, formsOf(parts)) ?? normalForm(type.unit)));
}

const exactResults: Readonly<Record<string, (a: Fraction, b: Fraction) => Fraction>> = {
  add: plus,
  subtract: minus,
  multiply: times,
  divide: over,
  negate: negated,
  convert: (a) => a,
};

/** Tags a node whose result does not fit its primitive. */
function noteInexact(node: Expression, printer: Printer): void {
  const [result, a, b = a] = [node, ...node.parts].map((each) => printer.valuesOf(each)[0]);
  const exact = a && b && exactResults[node.form.tag ?? '']?.(fractionOf(a), fractionOf(b));
  if (!result || !exact) return;
  const whole = isWhole(node.type);
  if (order(whole ? truncated(exact) : exact, fractionOf(result)) !== 0) printer.tag(whole ? 'wraps' : 'rounds');
}

function operatorForm(tag: Operator): Form {
  const form: Form = {
    ...plainForms[tag],
    tag,
    print(node, printer) {
      noteInexact(node, printer);
      return plainForms[tag].print(node, printer);
    },
    accepts: ({ type, parts }) =>
      parts.every((each) => isNumber(each.type) && each.type.name === type.name) &&
      appliesTo(tag, type) &&
      sameType(type, typeAfter(tag, parts)),
  };
  return checked(form, ({ parts }) => !parts.some(isInferred) && !unitAfter(tag, formsOf(parts)));
}

const operatorForms = Object.fromEntries(operators.map((tag) => [tag, operatorForm(tag)])) as Record<Operator, Form>;

/** Its operands are of one primitive. It is marked as an error if their units clash. */
export function operate(operator: Operator, ...parts: Expression[]): Expression {
  return apply(operatorForms[operator], typeAfter(operator, parts), ...parts);
}

/** RFC FS-1091 added WithMeasure for these, and Fable lacks it. */
export function isLatecomer(type: Type): boolean {
  const { signed, kind } = numberType(type);
  return !signed || kind === 'native';
}

function conversionForm(byProduct: boolean): Form {
  const code: Operation['code'] = (node, printer) => {
    const { type } = node;
    noteInexact(node, printer);
    // A decimal with a unit converts to decimal alone.
    const number = `(${type.name} ${part(node).type.name === 'decimal' ? '(decimal $1)' : '$1'})`;
    const one = constantText(type, literalOf(type.name, fit(type, fraction(1)).atom ?? 0), printer);
    const name = primitives[type.name]?.runtimeName.replace('Double', 'Float').replace('Single', 'Float32');
    return `(${byProduct ? `${number} * ${one}` : `LanguagePrimitives.${name}WithMeasure ${number}`} : $T)`;
  };
  const form = operation({
    tag: 'convert',
    tight: true,
    code,
    meaning: ([value], { type }) => converted(value as Value, type),
    accepts: (node) => isNumber(node.type) && isNumber(part(node).type),
  });
  return checked(form, () => false);
}

export const [withMeasure, timesOne] = [conversionForm(false), conversionForm(true)] as const;

/** Drops the unit by converting to a primitive, then takes that of the type. */
export function convert(type: Type, number: Expression, byProduct = isLatecomer(type)): Expression {
  return apply(byProduct ? timesOne : withMeasure, type, number);
}

const annotationForm = checked(
  operation({
    tight: true,
    code: '($1 : $T)',
    meaning: ([value]) => value as Value,
    accepts: (node) => isNumber(node.type) && node.type.name === part(node).type.name,
  }),
  (node) => !sameType(node.type, part(node).type),
);

export function annotated(type: Type, number: Expression): Expression {
  return apply(annotationForm, type, number);
}
