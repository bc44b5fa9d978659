import { compare, equals } from '../order.ts';
import { type Atom, decimalOne, type NumberType, numberTypes } from '../scalars.ts';
import { type Expression, type Form, Unsettled } from '../terms.ts';
import { code } from '../text.ts';
import { bool, int, scalar, type Type } from '../types.ts';
import { normalForm, plainSpelling, product, quotient } from '../units.ts';
import { boolValue, intValue, scalarValue, type Value, valuesIn } from '../values.ts';
import { part } from '../walk.ts';
import { always, apply, operation } from './operation.ts';

/** An exact result as a value of the type: wrapped, rounded, or unsettled where back ends may differ. */
export function fitted(type: Type, exact: bigint | number): Value {
  const { kind, bits, signed } = numberTypes[type.name] as NumberType;
  if (typeof exact === 'number') {
    if (!(exact === 0 || (Math.abs(exact) > 1e-30 && Math.abs(exact) < 1e30))) throw new Unsettled();
    return scalarValue(type, bits === 24 ? Math.fround(exact) : exact);
  }
  if (kind === 'bigint') return scalarValue(type, exact);
  if (kind === 'decimal') {
    let digits = exact < 0n ? -exact : exact;
    for (let places = 28; places > 0 && digits % 10n === 0n; places--) digits /= 10n;
    if (digits >= 2n ** 96n) throw new Unsettled();
    return scalarValue(type, exact);
  }
  const wrapped = signed ? BigInt.asIntN(bits, exact) : BigInt.asUintN(bits, exact);
  if (kind === 'native' && wrapped !== exact) throw new Unsettled();
  return scalarValue(type, wrapped);
}

function exactly(top: bigint, bottom: bigint): bigint {
  if (bottom === 0n || top % bottom !== 0n) throw new Unsettled();
  return top / bottom;
}

function combined(symbol: string, type: Type, a: Atom, b: Atom): Value {
  if (typeof a === 'number' && typeof b === 'number') {
    return fitted(type, { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[symbol] ?? a % b);
  }
  const [left, right] = [a as bigint, b as bigint];
  if (symbol === '+' || symbol === '-') return fitted(type, symbol === '+' ? left + right : left - right);
  const isDecimal = type.name === 'decimal';
  if (symbol === '*') return fitted(type, isDecimal ? exactly(left * right, decimalOne) : left * right);
  // Not every back end raises on a division by zero, or on a quotient out of range, as of the least integer over -1.
  if (right === 0n) throw new Unsettled();
  const whole = (left / right) * (isDecimal ? decimalOne : 1n);
  if (fitted(type, whole).atom !== whole) throw new Unsettled();
  if (symbol === '%') return fitted(type, left % right);
  return fitted(type, isDecimal ? exactly(left * decimalOne, right) : left / right);
}

const symbols = { add: '+', subtract: '-', multiply: '*', divide: '/', remainder: '%' } as const;
export type Arithmetic = keyof typeof symbols;

export const arithmeticForms = Object.fromEntries(
  Object.entries(symbols).map(([tag, symbol]) => [
    tag,
    operation({
      tag,
      code: `$1 ${symbol} $2`,
      meaning: ([a, b], { type }) => combined(symbol, type, a?.atom as Atom, b?.atom as Atom),
    }),
  ]),
) as Record<Arithmetic, Form>;

/** On two numbers of one primitive. But for a product or a quotient they have one unit. */
export function arithmetic(name: Arithmetic, left: Expression, right: Expression): Expression {
  const [a, b] = [left.type.unit, right.type.unit];
  const join = name === 'multiply' ? product : name === 'divide' ? quotient : undefined;
  const type = join && (a || b) ? scalar(left.type.name, plainSpelling(join(normalForm(a), normalForm(b)))) : left.type;
  return apply(arithmeticForms[name], type, left, right);
}

function ordered([a, b]: readonly Value[]): number {
  // The relational operators and `compare` treat a NaN differently.
  if ([a, b].some((each) => valuesIn(each as Value).some(({ atom }) => Number.isNaN(atom)))) throw new Unsettled();
  return compare(a as Value, b as Value);
}

const relations = {
  equal: ['=', ([a, b]) => equals(a as Value, b as Value)],
  unequal: ['<>', ([a, b]) => !equals(a as Value, b as Value)],
  less: ['<', (values) => ordered(values) < 0],
  'at-most': ['<=', (values) => ordered(values) <= 0],
  greater: ['>', (values) => ordered(values) > 0],
  'at-least': ['>=', (values) => ordered(values) >= 0],
} as const satisfies Record<string, [string, (values: readonly Value[]) => boolean]>;
export type Relation = keyof typeof relations;

const relationForms = Object.fromEntries(
  Object.entries(relations).map(([tag, [symbol, holds]]) => [
    tag,
    operation({ tag, code: `$1 ${symbol} $2`, meaning: (values) => boolValue(holds(values)), accepts: always }),
  ]),
) as Record<Relation, Form>;

export function relation(name: Relation, left: Expression, right: Expression): Expression {
  return apply(relationForms[name], bool, left, right);
}

const compareForm = operation({
  tag: 'compare',
  tight: true,
  code: 'sign (compare $1 $2)',
  meaning: ([a, b]) => intValue(compare(a as Value, b as Value)),
  accepts: always,
});

export function comparison(left: Expression, right: Expression): Expression {
  return apply(compareForm, int, left, right);
}

function shortCircuit(symbol: string, stopsAt: number): (left: Expression, right: Expression) => Expression {
  const form: Form = {
    tag: 'short-circuit',
    print: (node, printer) => code`${printer.atom(part(node))} ${symbol} ${printer.atom(part(node, 1))}`,
    evaluate(node, machine) {
      const left = machine.evaluate(part(node));
      return left.atom === stopsAt ? left : machine.evaluate(part(node, 1));
    },
  };
  return (left, right) => apply(form, bool, left, right);
}

export const andAlso = shortCircuit('&&', 0);
export const orElse = shortCircuit('||', 1);
