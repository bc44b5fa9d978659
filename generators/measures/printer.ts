import { type Fraction, fraction, magnitude, toDouble } from '../language/fraction.ts';
import type { BinaryOperator, Constant, Expression, UnaryOperator, Unit } from './model.ts';
import { primitiveOf } from './oracle.ts';
import { decimalDigits, type Primitive } from './primitives.ts';

/** The text of each declaration that a program needs, by name and in order of first use. Printing adds to it. */
export type Declarations = Map<string, string>;

// How tightly each spelling binds. The grammar lets neither 1 nor a reciprocal be a factor side by side with another.
const levels: Readonly<Record<Unit['kind'], number>> = {
  reciprocal: 0,
  product: 1,
  quotient: 1,
  one: 2,
  juxtaposition: 3,
  power: 4,
  base: 5,
  brackets: 5,
  abbreviation: 5,
};

/** Whether it is only names and their powers, side by side. */
function isBare(unit: Unit): boolean {
  if (unit.kind === 'juxtaposition') return isBare(unit.left) && isBare(unit.right);
  const { kind } = unit.kind === 'power' ? unit.of : unit;
  return kind === 'base' || kind === 'abbreviation';
}

/** With no more brackets than precedence asks for, so that precedence is what is tested. */
export function printUnit(unit: Unit, declarations: Declarations): string {
  const at = (level: number, part: Unit): string => {
    const text = printUnit(part, declarations);
    return levels[part.kind] < level ? `(${text})` : text;
  };
  switch (unit.kind) {
    case 'one':
      return '1';
    case 'base':
      declarations.set(unit.name, `[<Measure>] type ${unit.name}`);
      return unit.name;
    case 'product':
      return `${at(1, unit.left)} * ${at(2, unit.right)}`;
    case 'quotient':
      return `${at(1, unit.left)} / ${at(2, unit.right)}`;
    case 'juxtaposition': {
      // In a type, the reference parser takes no bracket after a factor (measures/syntax/bracket-after-a-factor).
      const right: Unit = isBare(unit.right) ? unit.right : { kind: 'abbreviation', of: unit.right };
      return `${at(3, unit.left)} ${at(3, right)}`;
    }
    case 'reciprocal':
      return `/ ${at(3, unit.of)}`;
    case 'power': {
      const { top, bottom } = unit.exponent;
      return `${at(5, unit.of)}^${bottom === 1n ? top : `(${top}/${bottom})`}`;
    }
    case 'brackets':
      return `(${at(0, unit.of)})`;
    case 'abbreviation': {
      const body = at(0, unit.of);
      const name = `u${declarations.size}`;
      declarations.set(name, `[<Measure>] type ${name} = ${body}`);
      return name;
    }
  }
}

export function printNumber({ kind, suffix }: Primitive, value: Fraction): string {
  if (kind === 'float') return `${String(toDouble(value)).replace(/^-?\d+$/, '$&.0')}${suffix}`;
  const { digits = 0n, places = 0 } = decimalDigits(value) ?? {};
  const text = String(magnitude(digits)).padStart(places + 1, '0');
  const pointed = places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
  return `${digits < 0n ? '-' : ''}${pointed}${suffix}`;
}

/** A constant that is safe as an operand or an argument. With no unit, it is a plain number. */
export function printConstant(primitive: Primitive, value: Fraction, unit?: string): string {
  const text = `${printNumber(primitive, value)}${unit === undefined ? '' : `<${unit}>`}`;
  return value.top < 0n ? `(${text})` : text;
}

/** Gives a plain number a unit. Fable has WithMeasure for the signed fixed widths only, and cases cover the rest. */
export function withUnit(primitive: Primitive, number: string, unit: string): string {
  if (!primitive.signed || primitive.kind === 'native')
    return `${number} * ${printConstant(primitive, fraction(1), unit)}`;
  const name = primitive.runtimeName.replace('Double', 'Float').replace('Single', 'Float32');
  return `LanguagePrimitives.${name}WithMeasure ${number}`;
}

const prefixes: Readonly<Record<UnaryOperator, string>> = { negate: '-', plus: '+', abs: 'abs ', sqrt: 'sqrt ' };
const infixes: Partial<Record<BinaryOperator, string>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  remainder: '%',
};

/** `nameOf` gives the parameter that stands for a constant, if one does. */
export function printExpression(
  expression: Expression,
  declarations: Declarations,
  nameOf?: (constant: Constant) => string | undefined,
): string {
  const operand = (part: Expression): string => {
    const text = printExpression(part, declarations, nameOf);
    return part.kind === 'constant' ? text : `(${text})`;
  };
  switch (expression.kind) {
    case 'constant':
      return (
        nameOf?.(expression) ??
        printConstant(expression.primitive, expression.value, printUnit(expression.unit, declarations))
      );
    case 'unary':
      // The brackets keep a sign from being read as part of a constant.
      return `${prefixes[expression.operator]}(${printExpression(expression.of, declarations, nameOf)})`;
    case 'binary': {
      const { operator } = expression;
      const [left, right] = [operand(expression.left), operand(expression.right)];
      return operator in infixes ? `${left} ${infixes[operator]} ${right}` : `${operator} ${left} ${right}`;
    }
    case 'convert': {
      const { primitive, unit, of } = expression;
      // A decimal with a unit converts to decimal alone.
      const number = primitiveOf(of).kind === 'decimal' ? `(decimal ${operand(of)})` : operand(of);
      const text = printUnit(unit, declarations);
      return `(${withUnit(primitive, `(${primitive.name} ${number})`, text)} : ${primitive.name}<${text}>)`;
    }
  }
}
